package patina.algorithm.blur.convolution;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import patina.math.RowMath;

/** A field at a lower resolution. It holds a margin of what lies outside, and cannot be read beyond that. */
final class CoarseField extends Field {
    /** Coarse rows made together. They share most of their pixels, which are then read once. */
    private static final int BAND = 16;

    private final Field fine;
    private final CoarseAxis across;
    private final CoarseAxis down;
    private final int margin;

    /** By row, then by plane. */
    private final float[][][] samples;

    CoarseField(Field fine, CoarseAxis across, CoarseAxis down, int margin) {
        super(across.length(), down.length(), fine.planes, fine.workers);
        this.fine = fine;
        this.across = across;
        this.down = down;
        this.margin = margin;
        samples = new float[down.length() + 2 * margin][fine.planes][];
        int columns = across.length() + 2 * margin;
        int span = across.firstPixel(columns - 1) + across.shrink().length - across.firstPixel(0);
        workers.forEach((samples.length + BAND - 1) / BAND, 1, () -> {
            float[][] row = new float[planes][span];
            float[][][] sums = new float[BAND][planes][span];
            return band -> shrinkBand(band * BAND, Math.min(BAND, samples.length - band * BAND), row, sums);
        });
    }

    @Override
    void read(int x, int y, int count, float[][] rows, int to) {
        for (int plane = 0; plane < planes; plane++) {
            System.arraycopy(samples[y + margin][plane], x + margin, rows[plane], to, count);
        }
    }

    private void shrinkBand(int top, int count, float[][] row, float[][][] sums) {
        shares(top, count).forEach((y, shares) -> {
            workers.checkCancelled();
            fine.read(across.firstPixel(-margin), y, row[0].length, row, 0);
            for (int i = 0; i < count; i++) {
                for (int plane = 0; plane < row.length && shares[i] != 0; plane++) {
                    RowMath.add(sums[i][plane], row[plane], (float) shares[i]);
                }
            }
        });
        for (int i = 0; i < count; i++) {
            for (int plane = 0; plane < row.length; plane++) {
                float[] coarse = new float[width + 2 * margin];
                across.shrinkRow(sums[i][plane], coarse, coarse.length);
                samples[top + i][plane] = coarse;
                Arrays.fill(sums[i][plane], 0);
            }
        }
    }

    /** For each distinct fine row, its weight in each coarse row of a band. So a wide blur reads no row twice. */
    private Map<Integer, double[]> shares(int top, int count) {
        Map<Integer, double[]> shares = new TreeMap<>();
        float[] weights = down.shrink();
        for (int i = 0; i < count; i++) {
            for (int t = 0; t < weights.length; t++) {
                int y = fine.firstLike(down.firstPixel(top + i - margin) + t);
                shares.computeIfAbsent(y, key -> new double[count])[i] += weights[t];
            }
        }
        return shares;
    }
}
