package patina.algorithm.blur.path;

import java.util.List;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.PaddedImage;
import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.Texture;

/**
 * The average of a picture as it zooms and spins about a centre, half of the way to each side. Zooms and spins add up,
 * so a pass that mixes the picture with a step forward and a step back, then one with a third of that step, and so on,
 * give evenly spaced samples: three times as many with each pass.
 *
 * @param centre in pixels from the picture's top left corner
 * @param zoom the natural logarithm of the scale from one end of the blur to the other
 * @param spin degrees, clockwise, from one end to the other
 */
public record SpiralBlur(Point centre, float zoom, float spin) {
    /** In pixels, between the samples of the longest path. */
    private static final double SPACING = 2;

    private static final int MOST_PASSES = 8;
    private static final int MOST_MARGIN = 256;

    public Texture apply(BlurSource source) {
        double farthest = StrictMath.hypot(
                Math.max(centre.x(), source.width() - centre.x()), Math.max(centre.y(), source.height() - centre.y()));
        double longest = farthest * StrictMath.hypot(zoom, StrictMath.toRadians(spin));
        // The first pass takes the longest steps; all the others together go a sixth of the path to each side.
        PaddedImage padded = PaddedImage.read(source, Axes.both((int) Math.min(MOST_MARGIN, 4 + longest / 5)));
        if (longest > 0) {
            mix(padded, longest);
        }
        return padded.finish();
    }

    private void mix(PaddedImage padded, double longest) {
        ShiftedMix mixer = new ShiftedMix(padded);
        double step = 1;
        for (int pass = 0; pass == 0 || (pass < MOST_PASSES && step * longest > SPACING); pass++) {
            step /= 3;
            mixer.apply(List.of(motion(padded, step), motion(padded, -step)));
        }
    }

    private BilinearReader.Motion motion(PaddedImage padded, double step) {
        double scale = StrictMath.exp(zoom * step);
        double angle = StrictMath.toRadians(spin * step);
        // As a change from standing still, which floats hold more finely than the whole transform.
        float stretch = (float) (scale * StrictMath.cos(angle) - 1);
        float turn = (float) (scale * StrictMath.sin(angle));
        float centreX = centre.x() - 0.5f + padded.margin().x();
        float centreY = centre.y() - 0.5f + padded.margin().y();
        float[] columns = new float[padded.width()];
        RowMath.count(columns, 0, 1);
        return (y, xs, ys) -> {
            float line = y;
            float dy = line - centreY;
            for (int x = 0; x < columns.length; x++) {
                float dx = columns[x] - centreX;
                xs[x] = columns[x] + (stretch * dx - turn * dy);
                ys[x] = line + (turn * dx + stretch * dy);
            }
        };
    }
}
