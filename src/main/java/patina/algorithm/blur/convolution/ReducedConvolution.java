package patina.algorithm.blur.convolution;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.simd.Taps;

/** Speeds up a wide blur: shrinks the picture, applies a kernel that is as much smaller, and enlarges the result. */
public final class ReducedConvolution extends Convolution {
    private static final int BAND = 64;

    private final int factor;
    private final Convolution coarse;

    private ReducedConvolution(int factor, Convolution coarse) {
        this.factor = factor;
        this.coarse = coarse;
    }

    /** For a kernel whose pixels are {@code factor} times as wide as the texture's. */
    public static Convolution of(int factor, Convolution coarse) {
        return factor == 1 ? coarse : new ReducedConvolution(factor, coarse);
    }

    @Override
    int reach() {
        return (coarse.reach() + CoarseAxis.TAPS + 1) * factor;
    }

    @Override
    void apply(Field field, Supplier<RowSink> perThread) {
        CoarseAxis across = new CoarseAxis(field.width, factor);
        CoarseAxis down = new CoarseAxis(field.height, factor);
        float[][][] blurred = new float[field.planes][down.length()][];
        field.workers.forEach(blurred.length, plane -> Arrays.setAll(blurred[plane], y -> new float[across.length()]));
        coarse.apply(new CoarseField(field, across, down, coarse.reach()), () -> (x, y, count, rows) -> {
            for (int plane = 0; plane < blurred.length; plane++) {
                System.arraycopy(rows[plane], 0, blurred[plane][y], x, count);
            }
        });
        enlarge(field, blurred, across, down, perThread);
    }

    private static void enlarge(
            Field field, float[][][] blurred, CoarseAxis across, CoarseAxis down, Supplier<RowSink> perThread) {
        int stride = Taps.cover(field.width);
        field.workers.forEach((field.height + BAND - 1) / BAND, 1, () -> {
            RowSink sink = perThread.get();
            float[][] ring = new float[blurred.length][CoarseAxis.TAPS * stride];
            float[][] rows = new float[blurred.length][stride];
            int[] offsets = new int[CoarseAxis.TAPS];
            return band -> {
                int next = down.firstSample(band * BAND);
                for (int y = band * BAND; y < Math.min(field.height, (band + 1) * BAND); y++) {
                    int first = down.firstSample(y);
                    for (; next < first + CoarseAxis.TAPS; next++) {
                        for (int plane = 0; plane < ring.length; plane++) {
                            across.growRow(
                                    blurred[plane][next], ring[plane], next % CoarseAxis.TAPS * stride, field.width);
                        }
                    }
                    for (int t = 0; t < offsets.length; t++) {
                        offsets[t] = (first + t) % CoarseAxis.TAPS * stride;
                    }
                    for (int plane = 0; plane < ring.length; plane++) {
                        field.workers
                                .rows()
                                .taps()
                                .scattered(ring[plane], 0, offsets, down.grow(y), rows[plane], stride);
                    }
                    sink.write(0, y, field.width, rows);
                }
            };
        });
    }
}
