package patina.ops.stamp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.texture.AreaAverage;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Pyramid;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texels;
import patina.texture.Texture;
import patina.work.Workers;

/** A picture as a motif, read from the copy that is nearest in size to the stamp. Each thread needs its own. */
final class PictureMotif implements Motif {
    /** Pixels of the picture kept for each pixel of the largest stamp, so that turning it does not soften it. */
    private static final float DETAIL = 1.4f;

    /** Where black is transparent, a pixel is opaque from a brightness of one over this. */
    private static final float KEY_GAIN = 255;

    private static final Outside CLAMP = Outside.of(Edge.CLAMP);

    private final Pyramid pyramid;

    private final Workers workers;
    private final Sampler[] samplers;
    private final float[] xs = new float[Dabs.CAPACITY];
    private final float[] ys = new float[Dabs.CAPACITY];
    private final float[][] rows;

    private PictureMotif(Pyramid pyramid, Workers workers) {
        this.pyramid = pyramid;

        this.workers = workers;
        samplers = new Sampler[pyramid.levels().size()];
        rows = new float[pyramid.levels().get(0).channels().count()][];
    }

    /** Shrinks the picture for these stamps, each axis by itself, so that squashed stamps stay sharp. */
    static Supplier<Motif> prepare(Texture picture, boolean cutOut, List<Stamp> stamps, Frame frame) {
        float width = 1;
        float height = 1;
        for (Stamp stamp : stamps) {
            width = Math.max(width, 2 * DETAIL * Math.abs(stamp.halfWidth()));
            height = Math.max(height, 2 * DETAIL * stamp.halfHeight());
        }
        Size size = new Size(Math.min(picture.width(), (int) width), Math.min(picture.height(), (int) height));
        Texture source = cutOut && !picture.channels().hasAlpha() ? withBlackClear(picture, frame) : picture;
        Pyramid pyramid = Pyramid.of(AreaAverage.resize(source, frame.resized(size)), frame.workers());
        return () -> new PictureMotif(pyramid, frame.workers());
    }

    @Override
    public void shade(Stamp stamp, Dabs dabs) {
        Texture whole = pyramid.levels().get(0);
        float shrink = Math.max(whole.width() / Math.abs(stamp.halfWidth()), whole.height() / stamp.halfHeight()) / 2;
        int level = pyramid.levelFor(shrink);
        Texture picture = pyramid.levels().get(level);
        if (samplers[level] == null) {
            samplers[level] =
                    new Sampler(Texels.sparse(picture), CLAMP, Sampler.Filter.BILINEAR, workers, Dabs.CAPACITY);
        }
        toPixels(dabs.across, picture.width(), xs, dabs.count);
        toPixels(dabs.down, picture.height(), ys, dabs.count);
        int colors = picture.channels().colors();
        for (int plane = 0; plane < rows.length; plane++) {
            rows[plane] = plane < colors ? dabs.colors[plane] : dabs.cover;
        }
        samplers[level].read(xs, ys, dabs.count, rows);
        for (int plane = colors; plane < dabs.colors.length; plane++) {
            System.arraycopy(rows[0], 0, dabs.colors[plane], 0, dabs.count);
        }
        if (!picture.channels().hasAlpha()) {
            Arrays.fill(dabs.cover, 0, dabs.count, 1);
        }

        dabs.clip(stamp);
    }

    private static void toPixels(float[] places, int side, float[] pixels, int count) {
        float half = side / 2f;
        for (int i = 0; i < count; i++) {
            pixels[i] = places[i] * half + (half - 0.5f);
        }
    }

    /** Done before shrinking, which would mix black into the outline. */
    private static Texture withBlackClear(Texture picture, Frame frame) {
        Texture alpha = frame.paint(Channels.GREY, () -> {
            float[][] colors = new float[picture.channels().colors()][frame.width()];
            return (y, rows) -> {
                frame.read(picture, y, picture.channels(), colors);
                Arrays.fill(rows[0], 0);
                for (float[] color : colors) {
                    RowMath.add(rows[0], color, KEY_GAIN);
                }
            };
        });
        return picture.withAlphaOf(Texture.of(frame.size(), alpha.plane(0), alpha.plane(0)));
    }
}
