package patina.algorithm.blur.convolution;

import java.util.Arrays;
import java.util.function.IntFunction;
import patina.work.Workers;

/**
 * A convolution kernel: a grid of weights, addressed by the offset from its centre. It is what one white pixel turns
 * into.
 */
public final class Weights {
    /** Computes one weight. */
    @FunctionalInterface
    public interface Formula {
        double at(int x, int y);
    }

    private final int reachX;
    private final int reachY;
    private final float[][] rows;
    private final double sum;

    private Weights(float[][] rows, double[] rowSums) {
        this.rows = rows;
        reachX = rows[0].length / 2;
        reachY = rows.length / 2;
        sum = Arrays.stream(rowSums).reduce(0, Double::sum);
    }

    /** Takes over an odd number of rows, all of one odd length. For grids so large that making them takes a while. */
    static Weights ofRows(int count, IntFunction<float[]> row, Workers workers) {
        float[][] rows = new float[count][];
        double[] rowSums = new double[count];
        workers.forEach(count, y -> {
            rows[y] = row.apply(y);
            rowSums[y] = sum(rows[y]);
        });
        return new Weights(rows, rowSums);
    }

    public static Weights of(int reach, Formula formula) {
        float[][] rows = new float[2 * reach + 1][2 * reach + 1];
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                rows[y + reach][x + reach] = (float) formula.at(x, y);
            }
        }
        return new Weights(rows, Arrays.stream(rows).mapToDouble(Weights::sum).toArray());
    }

    /** The largest offset on either axis. */
    public int reach() {
        return Math.max(reachX, reachY);
    }

    /** 0 outside the grid. */
    public float at(int x, int y) {
        return Math.abs(x) <= reachX && Math.abs(y) <= reachY ? rows[y + reachY][x + reachX] : 0;
    }

    /** Applies these weights exactly, scaled to sum to 1. None may be negative, nor all 0. */
    public Convolution convolution() {
        return DirectConvolution.ifCheap(this, false).orElseGet(() -> new FourierConvolution(this));
    }

    int reachX() {
        return reachX;
    }

    int reachY() {
        return reachY;
    }

    public double sum() {
        return sum;
    }

    private static double sum(float[] row) {
        double sum = 0;
        for (float weight : row) {
            sum += weight;
        }
        return sum;
    }
}
