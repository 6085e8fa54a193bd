package patina.ops.graph;

import java.nio.file.Path;
import java.util.Arrays;
import patina.codec.RecentImages;
import patina.file.FileException;
import patina.filter.Rescale;
import patina.filter.Rescale.Span;
import patina.op.Args;
import patina.op.Category;
import patina.op.NodeException;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;

/** A picture from a file, brought to the graph's size. */
final class ImageNode extends Operator {
    enum Fit {
        STRETCH,
        FIT,
        FILL,
        TILE
    }

    /** A shorter row of pixels is too little to tell a seamless picture by. */
    private static final int SHORTEST_TILE = 8;

    private final Param<String> path = path("path", "A PNG, JPEG, TGA, BMP, GIF, TIFF or WebP file.");
    private final Param<Fit> fit = choice(
            "fit",
            Fit.STRETCH,
            "Stretch to the texture's shape, fit inside it with clear margins, fill it and crop, or repeat.");
    private final Param<Axes<Integer>> repeats = integerPerAxis(
                    "repeats", Axes.both(2), range(1, 64).slider(1, 16), "Copies across and down.")
            .when(fit, Fit.TILE);

    private final RecentImages recent = new RecentImages();

    ImageNode() {
        super(
                "image",
                Category.GRAPH,
                "A picture from a file. It tiles only if the picture does.",
                "Import",
                "Import 2",
                "Bitmap",
                "Photo",
                "File");
    }

    @Override
    public boolean tiles() {
        return false;
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture picture = read(args);
        double scaleX = (double) frame.width() / picture.width();
        double scaleY = (double) frame.height() / picture.height();
        return switch (args.get(fit)) {
            case STRETCH -> centred(picture, scaleX, scaleY, frame);
            case FIT -> centred(picture, Math.min(scaleX, scaleY), Math.min(scaleX, scaleY), frame);
            case FILL -> centred(picture, Math.max(scaleX, scaleY), Math.max(scaleX, scaleY), frame);
            case TILE -> tiled(picture, args.get(repeats), frame);
        };
    }

    private Texture read(Args args) {
        Path file = args.file(path).orElseThrow(() -> new NodeException("\"path\" is empty: choose an image file"));
        try {
            return recent.read(file);
        } catch (FileException e) {
            throw new NodeException(String.valueOf(e.getMessage()), e);
        }
    }

    private static Texture centred(Texture picture, double scaleX, double scaleY, Frame frame) {
        int width = (int) Math.max(1, Math.round(picture.width() * scaleX));
        int height = (int) Math.max(1, Math.round(picture.height() * scaleY));
        int left = (frame.width() - width) / 2;
        int top = (frame.height() - height) / 2;
        Span across = new Span(left, width, edge(picture, picture.width(), 1, picture.width()));
        Span down = new Span(top, height, edge(picture, picture.height(), picture.width(), 1));
        Texture drawn = Rescale.draw(picture, across, down, frame);
        if (width >= frame.width() && height >= frame.height()) {
            return drawn;
        }
        Channels channels = drawn.channels().union(Channels.GREY_ALPHA);
        return frame.map(drawn, channels, (y, rows) -> {
            float[] alpha = rows[channels.colors()];
            Arrays.fill(alpha, 0, y < top || y >= top + height ? alpha.length : left, 0);
            Arrays.fill(alpha, left + width, alpha.length, 0);
        });
    }

    /** Shrinks the picture once, rather than once for every copy. */
    private static Texture tiled(Texture picture, Axes<Integer> copies, Frame frame) {
        Size size = new Size(
                copyLength(picture.width(), frame.width(), copies.x()),
                copyLength(picture.height(), frame.height(), copies.y()));
        Texture copy = Rescale.draw(picture, wrapped(size.width()), wrapped(size.height()), frame.resized(size));
        return Rescale.draw(
                copy,
                wrapped((double) frame.width() / copies.x()),
                wrapped((double) frame.height() / copies.y()),
                frame);
    }

    /** Copies that do not start on whole pixels are filtered a second time, so they keep detail to spare. */
    private static int copyLength(int picture, int frame, int copies) {
        return frame % copies == 0 ? frame / copies : Math.min(picture, 2 * frame / copies + 1);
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
