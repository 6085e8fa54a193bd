package patina.ops.transform;

import patina.filter.LocalRegression;
import patina.filter.remap.Affine;
import patina.filter.remap.Remap;
import patina.filter.remap.RemapSource;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;

/** The broad changes of light and colour in a photograph. */
final class Lighting {
    /** Changes broader than about this share of the picture count as lighting. */
    static final float SIGMA = 0.08f;

    /** Lighting is smooth, so it is measured on a picture this small. */
    private static final int SIDE = 48;

    private final Frame frame;
    private final Rgba mean;

    /** As wide as the frame, but with few rows. */
    private final Texture wide;

    /** Along an axis that is not measured the light is level, so a correction opens no seam there. */
    Lighting(Texture photo, Axes<Boolean> measured, Frame frame) {
        this.frame = frame;
        Frame small = frame.resized(new Size(
                measured.x() ? Math.min(frame.width(), SIDE) : 1, measured.y() ? Math.min(frame.height(), SIDE) : 1));
        Texture reduced = AreaAverage.resize(photo, small);
        mean = meanOf(reduced, frame);
        wide = enlarged(
                LocalRegression.smooth(reduced, SIGMA, small), frame.resized(new Size(frame.width(), small.height())));
    }

    static Rgba meanOf(Texture picture, Frame frame) {
        return AreaAverage.resize(picture, frame.resized(Size.square(1))).pixel(0, 0);
    }

    static Texture enlarged(Texture small, Frame frame) {
        return Remap.affine(
                new RemapSource(small, Outside.of(Edge.CLAMP), Sampler.Filter.BILINEAR),
                Affine.IDENTITY.resized(frame.size(), small.size()),
                frame);
    }

    Rgba mean() {
        return mean;
    }

    /** Gives the light on a row of the photograph, one array for each colour. Each thread needs its own. */
    Frame.Painter reader() {
        Channels colors = wide.channels();
        float[][] below = new float[colors.count()][frame.width()];
        int last = wide.height() - 1;
        return (y, rows) -> {
            float place = Floats.clamp((y + 0.5f) * wide.height() / frame.height() - 0.5f, 0, last);
            int above = (int) place;
            frame.read(wide, above, colors, rows);
            frame.read(wide, Math.min(above + 1, last), colors, below);
            for (int plane = 0; plane < below.length; plane++) {
                RowMath.add(below[plane], rows[plane], -1);
                RowMath.add(rows[plane], below[plane], place - above);
            }
        };
    }
}
