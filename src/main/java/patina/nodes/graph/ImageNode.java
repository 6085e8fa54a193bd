package patina.nodes.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.algorithm.resample.Rescale;
import patina.algorithm.resample.Rescale.Span;
import patina.codec.ColorProfile;
import patina.codec.ImageReader;
import patina.codec.RecentImages;
import patina.codec.image.DecodedImage;
import patina.codec.image.ValueRange;
import patina.file.FileException;
import patina.node.Args;
import patina.node.Category;
import patina.node.NodeException;
import patina.node.Param;
import patina.node.Range;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** A picture from a file, brought to the graph's size. */
public final class ImageNode extends WholeImageNode {
    enum Fit {
        STRETCH,
        FIT,
        FILL,
        TILE
    }

    enum RangeSource {
        FULL,
        FILE,
        CUSTOM
    }

    enum AlphaSource {
        FILE,
        SPARE,
        NONE
    }

    private static final Range VALUES = range(-5e9f, 5e9f).slider(0, 10);

    /** Values that pass black or white by less than half an 8-bit step are not worth a warning. */
    private static final double HARMLESS_EXCESS = 0.5 / 255;

    /** Signed or 32-bit integers that take up less than this share of their limits are measurements. */
    private static final double NARROW = 0.25;

    /** A shorter row of pixels is too little to tell a seamless picture by. */
    private static final int SHORTEST_TILE = 8;

    public static final ImageNode TYPE = new ImageNode();

    public final Param<String> path = path("path", "A " + ImageReader.FORMATS + " file.");
    private final Param<Fit> fit = choice(
            "fit",
            Fit.STRETCH,
            "Stretch to the texture's shape, fit inside it with clear margins, fill it and crop, or repeat.");
    private final Param<Axes<Integer>> repeats = integerPerAxis(
                    "repeats", Axes.both(2), range(1, 64).slider(1, 16), "Copies across and down.")
            .when(fit, Fit.TILE);
    private final Param<RangeSource> range = choice(
            "range",
            RangeSource.FULL,
            "Black and white are the format's own (0 and 1 for floating point), the file's lowest and highest values,"
                    + " or two values that you give.");
    private final Param<Float> black =
            real("black", 0, VALUES, "The value that becomes black.").when(range, RangeSource.CUSTOM);
    private final Param<Float> white =
            real("white", 1, VALUES, "The value that becomes white.").when(range, RangeSource.CUSTOM);
    public final Param<Boolean> toSrgb = toggle(
            "to-srgb",
            false,
            "Converts from the file's colour profile, such as Display P3 or Adobe RGB. For photos, not for data.");
    private final Param<AlphaSource> alpha = choice(
            "alpha",
            AlphaSource.FILE,
            "The file's own alpha, the one extra channel of a TIFF or PSD that marks none as alpha, or none.");

    private final RecentImages recent = new RecentImages();

    private ImageNode() {
        super("image", Category.GRAPH, "A picture from a file. It tiles only if the picture does.");
        alsoCalled("Import", "Import 2", "Bitmap", "Photo", "File");
        doesNotTile();
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture picture = picture(args, context);
        double scaleX = (double) context.width() / picture.width();
        double scaleY = (double) context.height() / picture.height();
        return switch (args.get(fit)) {
            case STRETCH -> stretched(picture, context);
            case FIT -> centred(picture, Math.min(scaleX, scaleY), Math.min(scaleX, scaleY), context);
            case FILL -> centred(picture, Math.max(scaleX, scaleY), Math.max(scaleX, scaleY), context);
            case TILE -> tiled(picture, args.get(repeats), context);
        };
    }

    @Override
    public List<String> warnings(Args args) {
        List<String> warnings = new ArrayList<>();
        try {
            Path file = file(args);
            if (args.get(toSrgb) && ColorProfile.of(file).isEmpty()) {
                warnings.add("the file's colour profile is damaged or has no primaries and curves, so \"to-srgb\" does"
                        + " nothing: convert the file in another program");
            }
            if (ImageReader.mayExceedTexture(file)) {
                warnings.addAll(losses(read(file), args));
            }
        } catch (NodeException e) {
            // A file that cannot be read is an error, which rendering reports.
            return List.of();
        }
        return warnings;
    }

    /** What these settings leave out of the file without having been asked to. */
    private List<String> losses(DecodedImage image, Args args) {
        List<String> losses = new ArrayList<>();
        if (args.get(range) == RangeSource.FULL) {
            ValueRange full = image.fullRange();
            ValueRange used = image.extent();
            boolean clipped = Math.max(full.low() - used.low(), used.high() - full.high()) > HARMLESS_EXCESS;
            boolean flattened = !full.equals(ValueRange.UNIT) && used.span() > 0 && used.span() < NARROW * full.span();
            if (clipped || flattened) {
                losses.add("the file's values run from " + words(used) + ", but black to white is " + words(full)
                        + ": set \"range\" to \"file\", or to \"custom\" with \"black\" and \"white\"");
            }
        }
        if (args.get(alpha) == AlphaSource.FILE && image.spare().isPresent()) {
            losses.add("the file's extra channel is not marked as alpha, and is skipped:"
                    + " set \"alpha\" to \"spare\" to use it, or to \"none\"");
        }
        return losses;
    }

    private static String words(ValueRange range) {
        return words(range.low()) + " to " + words(range.high());
    }

    /** Whole numbers in full, and others to the seven digits that a float has. */
    private static String words(double value) {
        MathContext digits = value == Math.rint(value) ? MathContext.UNLIMITED : MathContext.DECIMAL32;
        return BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString();
    }

    /** The parameters beside the path that {@link #picture} reads. */
    List<Param<?>> decodingParams() {
        return List.of(range, black, white, toSrgb, alpha);
    }

    static Texture stretched(Texture picture, RenderContext context) {
        return centred(
                picture,
                (double) context.width() / picture.width(),
                (double) context.height() / picture.height(),
                context);
    }

    /** At the file's own size. */
    Texture picture(Args args, RenderContext context) {
        Path file = file(args);
        DecodedImage image = read(file);
        Texture stored =
                switch (args.get(range)) {
                    case FULL -> image.texture();
                    case FILE -> image.texture(image.extent(), context.workers());
                    case CUSTOM -> image.texture(new ValueRange(args.get(black), args.get(white)), context.workers());
                };
        Texture picture = args.get(toSrgb)
                ? ColorProfile.of(file)
                        .map(profile -> profile.toSrgb(stored, context.workers()))
                        .orElse(stored)
                : stored;
        return switch (args.get(alpha)) {
            case FILE -> picture;
            case SPARE ->
                image.spare().map(spare -> picture.withAlpha(spare.plane(0))).orElse(picture);
            case NONE -> picture.withoutAlpha();
        };
    }

    private Path file(Args args) {
        return args.file(path).orElseThrow(() -> new NodeException("\"path\" is empty: choose an image file"));
    }

    private DecodedImage read(Path file) {
        try {
            return recent.read(file);
        } catch (FileException e) {
            throw new NodeException(String.valueOf(e.getMessage()), e);
        }
    }

    private static Texture centred(Texture picture, double scaleX, double scaleY, RenderContext context) {
        int width = (int) Math.max(1, Math.round(picture.width() * scaleX));
        int height = (int) Math.max(1, Math.round(picture.height() * scaleY));
        int left = (context.width() - width) / 2;
        int top = (context.height() - height) / 2;
        Span across = new Span(left, width, edge(picture, picture.width(), 1, picture.width()));
        Span down = new Span(top, height, edge(picture, picture.height(), picture.width(), 1));
        Texture drawn = Rescale.draw(picture, across, down, context);
        if (width >= context.width() && height >= context.height()) {
            return drawn;
        }
        Channels channels = drawn.channels().union(Channels.GREY_ALPHA);
        return context.map(drawn, channels, (y, rows) -> {
            float[] opacity = rows[channels.colors()];
            Arrays.fill(opacity, 0, y < top || y >= top + height ? opacity.length : left, 0);
            Arrays.fill(opacity, left + width, opacity.length, 0);
        });
    }

    /** Shrinks the picture once, rather than once for every copy. */
    private static Texture tiled(Texture picture, Axes<Integer> copies, RenderContext context) {
        Size size = new Size(
                copyLength(picture.width(), context.width(), copies.x()),
                copyLength(picture.height(), context.height(), copies.y()));
        Texture copy = Rescale.draw(picture, wrapped(size.width()), wrapped(size.height()), context.resized(size));
        return Rescale.draw(
                copy,
                wrapped((double) context.width() / copies.x()),
                wrapped((double) context.height() / copies.y()),
                context);
    }

    /** Copies that do not start on whole pixels are filtered a second time, so they keep detail to spare. */
    private static int copyLength(int picture, int canvas, int copies) {
        return canvas % copies == 0 ? canvas / copies : Math.min(picture, 2 * canvas / copies + 1);
    }

    private static Span wrapped(double length) {
        return new Span(0, length, Edge.WRAP);
    }

    /**
     * Wraps an axis whose two ends differ little more than their neighbours do, so that a seamless picture stays
     * seamless and no other bleeds across its edge.
     *
     * @param step from a sample to the next along the axis
     * @param lineStep from one such line of samples to the next
     */
    private static Edge edge(Texture picture, int length, int step, int lineStep) {
        if (length < SHORTEST_TILE) {
            return Edge.CLAMP;
        }
        long seam = 0;
        long beside = 0;
        for (short[] plane : picture.planes()) {
            for (int line = 0; line < plane.length / length; line++) {
                int first = line * lineStep;
                int last = first + (length - 1) * step;
                seam += Math.abs(plane[first] - plane[last]);
                beside += Math.abs(plane[first] - plane[first + step]) + Math.abs(plane[last] - plane[last - step]);
            }
        }
        return seam <= beside ? Edge.WRAP : Edge.CLAMP;
    }
}
