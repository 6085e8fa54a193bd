package patina.algorithm.noise;

import java.util.Arrays;
import patina.math.Hash;
import patina.texture.RenderContext;

/**
 * A grid of random grains, averaged into pixels by area. To keep overlaps exact, an axis is divided into grains times
 * pixels equal parts.
 */
public record WhiteNoise(int columns, int rows, float density, int seed, RenderContext context) {
    /** A painter for one thread. Each plane gets its own random values. */
    public RenderContext.Painter painter() {
        float[] averages = new float[columns];
        return (y, planes) -> {
            for (int plane = 0; plane < planes.length; plane++) {
                averageDown(y, plane, averages);
                averageAcross(averages, planes[plane]);
            }
        };
    }

    private void averageDown(int y, int plane, float[] averages) {
        Arrays.fill(averages, 0);
        int height = context.height();
        for (int row = y * rows / height; row * height < (y + 1) * rows; row++) {
            context.workers().checkCancelled();
            int overlap = Math.min((y + 1) * rows, (row + 1) * height) - Math.max(y * rows, row * height);
            float share = (float) overlap / rows;
            int rowSeed = Hash.of(seed, row);
            for (int i = 0; i < columns; i++) {
                int grain = Hash.of(rowSeed, i);
                averages[i] += Hash.unit(grain) < density ? share * Hash.unit(Hash.mix(grain + plane)) : 0;
            }
        }
    }

    private void averageAcross(float[] averages, float[] row) {
        int grain = 0;
        int left = row.length;
        for (int x = 0; x < row.length; x++) {
            float sum = 0;
            int wanted = columns;
            while (wanted > left) {
                sum += left * averages[grain++];
                wanted -= left;
                left = row.length;
            }
            left -= wanted;
            row[x] = (sum + wanted * averages[grain]) / columns;
        }
    }
}
