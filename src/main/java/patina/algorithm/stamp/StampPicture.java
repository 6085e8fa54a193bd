package patina.algorithm.stamp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.texture.AreaAverage;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Pyramid;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texels;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * A texture as a stamp's image, read from the mip level that is nearest in size to the stamp. Each thread needs its
 * own.
 */
public final class StampPicture implements StampImage {
    /** Pixels of the picture kept for each pixel of the largest stamp, so that turning it does not soften it. */
    public static final float DETAIL = 1.4f;

    /** Where black is transparent, a pixel is opaque from a brightness of one over this. */
    private static final float KEY_GAIN = 255;

    private static final Edges CLAMP = Edges.of(Edge.CLAMP);

    private final Pyramid pyramid;

    private final Workers workers;
    private final Sampler[] samplers;
    private final float[] xs = new float[StampPixels.CAPACITY];
    private final float[] ys = new float[StampPixels.CAPACITY];
    private final float[][] rows;

    private StampPicture(Pyramid pyramid, Workers workers) {
        this.pyramid = pyramid;

        this.workers = workers;
        samplers = new Sampler[pyramid.levels().size()];
        rows = new float[pyramid.levels().get(0).channels().count()][];
    }

    /** The most pixels of a picture that these stamps can show. */
    public static Size detailFor(List<Stamp> stamps) {
        float width = 1;
        float height = 1;
        for (Stamp stamp : stamps) {
            width = Math.max(width, 2 * DETAIL * Math.abs(stamp.halfWidth()));
            height = Math.max(height, 2 * DETAIL * stamp.halfHeight());
        }
        return new Size(Math.min(Size.MAX_SIDE, (int) width), Math.min(Size.MAX_SIDE, (int) height));
    }

    /** Shrinks the picture to that detail, each axis by itself, so that squashed stamps stay sharp. */
    public static Supplier<StampImage> prepare(Texture picture, Size detail, RenderContext context) {
        Size size = new Size(Math.min(picture.width(), detail.width()), Math.min(picture.height(), detail.height()));
        Pyramid pyramid = Pyramid.of(AreaAverage.resize(picture, context.resized(size)), context.workers());
        return () -> new StampPicture(pyramid, context.workers());
    }

    @Override
    public void shade(Stamp stamp, StampPixels pixels) {
        Texture whole = pyramid.levels().get(0);
        float shrink = Math.max(whole.width() / Math.abs(stamp.halfWidth()), whole.height() / stamp.halfHeight()) / 2;
        int level = pyramid.levelFor(shrink);
        Texture picture = pyramid.levels().get(level);
        if (samplers[level] == null) {
            samplers[level] =
                    new Sampler(Texels.sparse(picture), CLAMP, Sampler.Filter.BILINEAR, workers, StampPixels.CAPACITY);
        }
        toPixels(pixels.across, picture.width(), xs, pixels.count);
        toPixels(pixels.down, picture.height(), ys, pixels.count);
        int colors = picture.channels().colors();
        for (int plane = 0; plane < rows.length; plane++) {
            rows[plane] = plane < colors ? pixels.colors[plane] : pixels.cover;
        }
        samplers[level].read(xs, ys, pixels.count, rows);
        for (int plane = colors; plane < pixels.colors.length; plane++) {
            System.arraycopy(rows[0], 0, pixels.colors[plane], 0, pixels.count);
        }
        if (!picture.channels().hasAlpha()) {
            Arrays.fill(pixels.cover, 0, pixels.count, 1);
        }

        pixels.clip(stamp);
    }

    private static void toPixels(float[] places, int side, float[] pixels, int count) {
        float half = side / 2f;
        for (int i = 0; i < count; i++) {
            pixels[i] = places[i] * half + (half - 0.5f);
        }
    }

    /** For a picture with no alpha. Do it before shrinking, which would mix black into the outline. */
    public static Texture withBlackClear(Texture picture, RenderContext context) {
        if (picture.channels().hasAlpha()) {
            return picture;
        }
        Texture alpha = context.paint(Channels.GREY, () -> {
            float[][] colors = new float[picture.channels().colors()][context.width()];
            return (y, rows) -> {
                context.read(picture, y, picture.channels(), colors);
                Arrays.fill(rows[0], 0);
                for (float[] color : colors) {
                    RowMath.add(rows[0], color, KEY_GAIN);
                }
            };
        });
        return picture.withAlpha(alpha.plane(0));
    }
}
