package patina.algorithm.blur.path;

import java.util.List;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.PaddedImage;
import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.Texture;

/**
 * Blurs each pixel along a walk up a height map, so that the picture seems to run downhill. A pass merges each pixel
 * with the one at the end of its walk, and appends that one's walk to its own, which doubles the samples.
 *
 * @param distance the length of a walk on a steep slope, in pixels
 * @param passes the walk has two to the power of this many samples, the first at the pixel itself
 */
public record SlopeBlur(float distance, int passes, PathMerge merge) {
    /** The slope, in heights per width, below which a walk slows down in proportion, to a stop on level ground. */
    private static final float GENTLE = 4;

    /** The height map is a grey plane that goes on beyond its edges. */
    public Texture apply(BlurSource source, BlurSource height) {
        PaddedImage padded = PaddedImage.read(source, Axes.both(1));
        walk(padded, firstSteps(padded, height));
        return padded.finish();
    }

    private void walk(PaddedImage padded, float[][] walks) {
        int width = padded.width();
        float[] columns = new float[width];
        RowMath.count(columns, 0, 1);
        List<BilinearReader.Motion> toEnd = List.of((y, xs, ys) -> {
            System.arraycopy(walks[0], y * width, xs, 0, width);
            System.arraycopy(walks[1], y * width, ys, 0, width);
            float line = y;
            for (int x = 0; x < width; x++) {
                xs[x] += columns[x];
                ys[x] += line;
            }
        });
        ShiftedMix mixer = new ShiftedMix(padded, Math.max(walks.length, padded.planes().length));
        for (int pass = 1; pass <= passes; pass++) {
            mixer.apply(padded.planes(), toEnd, merge::into);
            if (pass < passes) {
                mixer.apply(walks, toEnd, (walked, count, further) -> RowMath.add(walked, further, 1));
            }
        }
    }

    /** How far one step takes each pixel: a plane for x and a plane for y. */
    private float[][] firstSteps(PaddedImage padded, BlurSource height) {
        float[][] steps = padded.allocate(2);
        int width = padded.width();
        float stride = distance / ((1 << passes) - 1);
        float gentle = 2 * GENTLE / height.width();
        padded.forEachRow(() -> {
            float[] dx = new float[width];
            float[] dy = new float[width];
            float[] behind = new float[width];
            return y -> {
                height.read(0, 0, y - 1, width, dx, 0);
                height.read(0, -2, y - 1, width, behind, 0);
                RowMath.subtract(dx, dx, behind);
                height.read(0, -1, y, width, dy, 0);
                height.read(0, -1, y - 2, width, behind, 0);
                RowMath.subtract(dy, dy, behind);
                for (int x = 0; x < width; x++) {
                    float scale = stride / (float) Math.sqrt(dx[x] * dx[x] + dy[x] * dy[x] + gentle * gentle);
                    dx[x] *= scale;
                    dy[x] *= scale;
                }
                System.arraycopy(dx, 0, steps[0], y * width, width);
                System.arraycopy(dy, 0, steps[1], y * width, width);
            };
        });
        return steps;
    }
}
