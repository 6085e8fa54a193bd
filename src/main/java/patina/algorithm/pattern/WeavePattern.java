package patina.algorithm.pattern;

/** The ways to weave cloth. Each says which thread lies on top at each crossing. */
public enum WeavePattern {
    PLAIN(2),
    TWILL(4),
    DENIM(4),
    SATIN(5),
    BASKET(4),
    HERRINGBONE(8);

    private final int period;

    WeavePattern(int period) {
        this.period = period;
    }

    /** The number of threads after which the pattern repeats, on both axes. */
    int period() {
        return period;
    }

    boolean warpOnTop(int column, int row) {
        return switch (this) {
            case PLAIN -> ((column + row) & 1) == 0;
            case TWILL -> ((column + row) & 2) == 0;
            case DENIM -> ((column + row) & 3) != 0;
            case SATIN -> Math.floorMod(2 * column + row, 5) != 0;
            case BASKET -> ((column ^ row) & 2) == 0;
            case HERRINGBONE -> (((column & 4) == 0 ? column + row : row - column + 1) & 2) == 0;
        };
    }

    /** The nearest number of threads that holds the pattern a whole number of times. */
    public int wholeRepeats(int threads) {
        return Math.max(1, (threads + period / 2) / period) * period;
    }
}
