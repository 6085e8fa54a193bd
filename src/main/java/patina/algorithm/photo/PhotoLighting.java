package patina.algorithm.photo;

import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Remap;
import patina.algorithm.resample.RemapSource;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;

/** Estimates the lighting of a photograph, which is taken to be its broad changes of brightness and colour. */
public final class PhotoLighting {
    /** Changes broader than about this share of the picture count as lighting. */
    static final float SIGMA = 0.08f;

    /** Lighting is smooth, so it is measured on a picture this small. */
    private static final int SIDE = 48;

    private final RenderContext context;
    private final Rgba mean;

    /** The lighting at the full width, but with few rows. */
    private final Texture wide;

    /** Along an axis that is not measured the light is level, so a correction opens no seam there. */
    public PhotoLighting(Texture photo, Axes<Boolean> measured, RenderContext context) {
        this(photo, measured, Axes.both(SIGMA), context);
    }

    /** Changes that are broader than about {@code sigma}, a share of each side, count as lighting. */
    public PhotoLighting(Texture photo, Axes<Boolean> measured, Axes<Float> sigma, RenderContext context) {
        this.context = context;
        RenderContext small = context.resized(new Size(
                measured.x() ? Math.min(context.width(), SIDE) : 1,
                measured.y() ? Math.min(context.height(), SIDE) : 1));
        Texture reduced = AreaAverage.resize(photo, small);
        mean = meanOf(reduced, context);
        wide = enlarged(
                LocalRegression.smooth(reduced, sigma, small),
                context.resized(new Size(context.width(), small.height())));
    }

    static Rgba meanOf(Texture picture, RenderContext context) {
        return AreaAverage.resize(picture, context.resized(Size.square(1))).pixel(0, 0);
    }

    static Texture enlarged(Texture small, RenderContext context) {
        return Remap.affine(
                new RemapSource(small, Edges.of(Edge.CLAMP), Sampler.Filter.BILINEAR),
                Affine.IDENTITY.resized(context.size(), small.size()),
                context);
    }

    Rgba mean() {
        return mean;
    }

    /** Gives the light on a row of the photograph, one array for each colour. Each thread needs its own. */
    public RenderContext.Painter reader() {
        Channels colors = wide.channels();
        float[][] below = new float[colors.count()][context.width()];
        int last = wide.height() - 1;
        return (y, rows) -> {
            float place = Floats.clamp((y + 0.5f) * wide.height() / context.height() - 0.5f, 0, last);
            int above = (int) place;
            context.read(wide, above, colors, rows);
            context.read(wide, Math.min(above + 1, last), colors, below);
            for (int plane = 0; plane < below.length; plane++) {
                RowMath.add(below[plane], rows[plane], -1);
                RowMath.add(rows[plane], below[plane], place - above);
            }
        };
    }
}
