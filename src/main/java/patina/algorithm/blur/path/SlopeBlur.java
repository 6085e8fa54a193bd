package patina.algorithm.blur.path;

import patina.algorithm.blur.BlurSource;
import patina.math.RowMath;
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
        Walks walks = new Walks(source, () -> firstSteps(height));
        walks.lengthen(passes, merge);
        return walks.finish();
    }

    /** How far one step takes each pixel of the picture and of its margin. Each thread needs its own. */
    private BilinearReader.Motion firstSteps(BlurSource height) {
        int width = height.width() + 2;
        float stride = distance / ((1 << passes) - 1);
        float gentle = 2 * GENTLE / height.width();
        float[] spare = new float[width];
        return (y, dx, dy) -> {
            height.read(0, 0, y - 1, width, dx, 0);
            height.read(0, -2, y - 1, width, spare, 0);
            RowMath.subtract(dx, dx, spare);
            height.read(0, -1, y, width, dy, 0);
            height.read(0, -1, y - 2, width, spare, 0);
            RowMath.subtract(dy, dy, spare);
            RowMath.squaredLength(spare, dx, dy);
            for (int x = 0; x < width; x++) {
                spare[x] = stride / (float) Math.sqrt(spare[x] + gentle * gentle);
            }
            RowMath.multiply(dx, spare);
            RowMath.multiply(dy, spare);
        };
    }
}
