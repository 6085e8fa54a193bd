package patina.algorithm.blur.convolution;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.work.Workers;

/**
 * Applies weights by multiplying spectra, at a cost that hardly depends on the kernel. Rows are transformed and kept.
 * Then a few columns at a time are transformed, multiplied and transformed back while they are in the cache.
 */
final class FourierConvolution extends Convolution {
    /** Complex columns taken together: two cache lines of each row. */
    private static final int BATCH = 16;

    private static final int ROWS_PER_RUN = 8;

    private final Weights weights;

    FourierConvolution(Weights weights) {
        this.weights = weights;
    }

    @Override
    int reach() {
        return weights.reach();
    }

    @Override
    void apply(Field field, Supplier<RowSink> perThread) {
        FourierAxis across =
                FourierAxis.of(field.width, weights.reachX(), field.wraps().x());
        FourierAxis down =
                FourierAxis.of(field.height, weights.reachY(), field.wraps().y());
        float[][] kernel = kernelRows(across, down, field.workers);
        float[][][] planes = fieldRows(field, across, down.margin());
        int columns = across.length() / 2 + 1;
        field.workers.forEach((columns + BATCH - 1) / BATCH, 1, () -> {
            float[][] factors = new float[BATCH][2 * down.length()];
            float[][] batch = new float[BATCH][2 * down.length()];
            return index -> {
                int first = index * BATCH;
                int count = Math.min(BATCH, columns - first);
                for (int i = 0; i < count; i++) {
                    wrapColumn(kernel, first + i, factors[i]);
                    down.transform().complexForward(factors[i]);
                }
                for (float[][] rows : planes) {
                    field.workers.checkCancelled();
                    gather(rows, first, count, batch);
                    for (int i = 0; i < count; i++) {
                        down.transform().complexForward(batch[i]);
                        multiply(batch[i], factors[i]);
                        down.transform().complexInverse(batch[i], false);
                    }
                    scatter(batch, first, count, rows, down.margin());
                }
            };
        });
        field.workers.forEach(field.height, ROWS_PER_RUN, () -> {
            RowSink sink = perThread.get();
            float[][] rows = new float[planes.length][];
            return y -> {
                for (int plane = 0; plane < planes.length; plane++) {
                    rows[plane] = planes[plane][y + down.margin()];
                    across.inverse(rows[plane]);
                }
                sink.write(0, y, field.width, rows);
            };
        });
    }

    /** The kernel's rows, transformed. They are moved left by the margin, so that results start at index 0. */
    private float[][] kernelRows(FourierAxis across, FourierAxis down, Workers workers) {
        double scale = 1 / (weights.sum() * across.gain() * down.length());
        float[][] rows = new float[2 * weights.reachY() + 1][];
        workers.forEach(rows.length, ROWS_PER_RUN, () -> y -> {
            rows[y] = new float[across.length() + 2];
            for (int x = -weights.reachX(); x <= weights.reachX(); x++) {
                rows[y][Math.floorMod(x - across.margin(), across.length())] +=
                        (float) (weights.at(x, y - weights.reachY()) * scale);
            }
            across.forward(rows[y]);
        });
        return rows;
    }

    /** The field's rows from {@code -margin} on, transformed, by plane. Rows that read the same are one array. */
    private static float[][][] fieldRows(Field field, FourierAxis across, int margin) {
        float[][][] planes = new float[field.planes][field.height + 2 * margin][];
        field.workers.forEach(planes[0].length, ROWS_PER_RUN, () -> index -> {
            int y = index - margin;
            if (field.firstLike(y) == y) {
                float[][] rows = new float[planes.length][across.length() + 2];
                field.read(-across.margin(), y, field.width + 2 * across.margin(), rows, 0);
                for (int plane = 0; plane < planes.length; plane++) {
                    across.forward(rows[plane]);
                    planes[plane][index] = rows[plane];
                }
            }
        });
        for (float[][] rows : planes) {
            Arrays.setAll(rows, index -> rows[field.firstLike(index - margin) + margin]);
        }
        return planes;
    }

    /** Takes a column of the kernel with its centre at index 0, and the rest wrapped round. */
    private static void wrapColumn(float[][] kernel, int index, float[] column) {
        Arrays.fill(column, 0);
        int at = Math.floorMod(-2 * (kernel.length / 2), column.length);
        for (float[] row : kernel) {
            column[at] += row[2 * index];
            column[at + 1] += row[2 * index + 1];
            at = at + 2 == column.length ? 0 : at + 2;
        }
    }

    private static void gather(float[][] rows, int first, int count, float[][] columns) {
        for (int i = 0; i < count; i++) {
            Arrays.fill(columns[i], 2 * rows.length, columns[i].length, 0);
        }
        for (int y = 0; y < rows.length; y++) {
            float[] row = rows[y];
            for (int i = 0; i < count; i++) {
                columns[i][2 * y] = row[2 * (first + i)];
                columns[i][2 * y + 1] = row[2 * (first + i) + 1];
            }
        }
    }

    private static void scatter(float[][] columns, int first, int count, float[][] rows, int margin) {
        for (int y = margin; y < rows.length - margin; y++) {
            float[] row = rows[y];
            for (int i = 0; i < count; i++) {
                row[2 * (first + i)] = columns[i][2 * y];
                row[2 * (first + i) + 1] = columns[i][2 * y + 1];
            }
        }
    }

    private static void multiply(float[] values, float[] factors) {
        for (int i = 0; i < values.length; i += 2) {
            float real = values[i];
            float imaginary = values[i + 1];
            values[i] = real * factors[i] - imaginary * factors[i + 1];
            values[i + 1] = real * factors[i + 1] + imaginary * factors[i];
        }
    }
}
