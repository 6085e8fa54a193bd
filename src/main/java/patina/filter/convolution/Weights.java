package patina.filter.convolution;

/** What one white pixel turns into: a grid with a centre, addressed by the offset from that centre. */
public final class Weights {
    /** Computes one weight. */
    @FunctionalInterface
    public interface Formula {
        double at(int x, int y);
    }

    private final int reachX;
    private final int reachY;
    private final float[][] rows;

    /** Takes over an odd number of rows, all of one odd length. */
    Weights(float[][] rows) {
        this.rows = rows;
        reachX = rows[0].length / 2;
        reachY = rows.length / 2;
    }

    public static Weights of(int reach, Formula formula) {
        float[][] rows = new float[2 * reach + 1][2 * reach + 1];
        for (int y = -reach; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++) {
                rows[y + reach][x + reach] = (float) formula.at(x, y);
            }
        }
        return new Weights(rows);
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
        double sum = 0;
        for (float[] row : rows) {
            for (float weight : row) {
                sum += weight;
            }
        }
        return sum;
    }
}
