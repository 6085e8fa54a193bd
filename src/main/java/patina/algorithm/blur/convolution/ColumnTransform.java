package patina.algorithm.blur.convolution;

import java.util.stream.IntStream;
import patina.simd.Taps;
import patina.work.Workers;

/**
 * The Fourier transform down every column of a block of complex numbers, in place. It works on whole rows, so each lane
 * of a vector has a column to itself. A row holds its real parts and then its imaginary parts.
 *
 * <p>The transform leaves its rows shuffled, and they are never sorted: the way back starts from that order, and ends
 * in the first.
 */
final class ColumnTransform {
    private final int length;
    private final int[] inOrder;
    private final int[] shuffled;

    /** Of each of {@link #length} steps round the circle. */
    private final double[] cosines;

    /** The length is a power of 4. */
    ColumnTransform(int length) {
        this.length = length;
        inOrder = IntStream.range(0, length).toArray();
        shuffled = IntStream.range(0, length).map(this::reversedDigits).toArray();
        cosines = IntStream.range(0, length)
                .mapToDouble(step -> StrictMath.cos(2 * Math.PI * step / length))
                .toArray();
    }

    /** Of so many steps, of which {@link #length} make a turn. */
    double cos(int steps) {
        return cosines[steps & (length - 1)];
    }

    int length() {
        return length;
    }

    /** The frequency, in cycles down the block, that {@link #forward} leaves in a row. */
    int frequency(int row) {
        return shuffled[row];
    }

    /** Transforms the first {@code count} columns of a block whose rows are {@code 2 * half} apart. */
    void forward(float[] block, int half, int count, Workers workers) {
        new Sweep(block, inOrder, 0, half, count, workers).transform(0, length);
    }

    /** Undoes {@link #forward} but for a factor of the length, by doing it again with the two parts exchanged. */
    void inverse(float[] block, int half, int count, Workers workers) {
        new Sweep(block, shuffled, half, 0, count, workers).transform(0, length);
    }

    private int reversedDigits(int row) {
        int reversed = 0;
        for (int place = 1; place < length; place *= 4) {
            reversed = 4 * reversed + row / place % 4;
        }
        return reversed;
    }

    private final class Sweep {
        private final float[] block;
        private final int[] order;
        private final int real;
        private final int imaginary;
        private final int count;
        private final Workers workers;
        private final int[] starts = new int[4];

        Sweep(float[] block, int[] order, int real, int imaginary, int count, Workers workers) {
            this.block = block;
            this.order = order;
            this.real = real;
            this.imaginary = imaginary;
            this.count = count;
            this.workers = workers;
        }

        /** One quarter is finished before the next is begun, while it is in the cache. */
        void transform(int first, int rows) {
            workers.checkCancelled();
            Taps taps = workers.rows().taps();
            int quarter = rows / 4;
            for (int step = 0; step < quarter; step++) {
                for (int i = 0; i < 4; i++) {
                    starts[i] = order[first + step + i * quarter] * 2 * (real + imaginary);
                }
                taps.butterflies(block, starts, real, imaginary, count);
                for (int i = 1; i < 4 && step > 0; i++) {
                    int angle = -i * step * (length / rows);
                    float sin = (float) cos(angle - length / 4);
                    taps.turn(block, starts[i] + real, starts[i] + imaginary, (float) cos(angle), sin, count);
                }
            }
            for (int i = 0; i < 4 && quarter > 1; i++) {
                transform(first + i * quarter, quarter);
            }
        }
    }
}
