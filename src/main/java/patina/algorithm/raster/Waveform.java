package patina.algorithm.raster;

import java.util.function.DoubleUnaryOperator;

/**
 * A repeating function, tabulated as its integral. Its mean over a pixel then takes two look-ups, which anti-aliases
 * every step in it and turns waves finer than a pixel into their average.
 */
public final class Waveform {
    private static final int STEPS = 8192;

    private final double[] integral = new double[STEPS + 2];
    private final double first;
    private final double last;
    private final double from;
    private final double to;

    private Waveform(DoubleUnaryOperator period, double from, double to) {
        this.from = from;
        this.to = to;
        first = period.applyAsDouble(0);
        last = period.applyAsDouble(1);
        for (int i = 0; i <= STEPS; i++) {
            integral[i + 1] = integral[i] + period.applyAsDouble((i + 0.5) / STEPS) / STEPS;
        }
    }

    /** Repeats {@code period}, a function on 0..1, without end. */
    public static Waveform endless(DoubleUnaryOperator period) {
        return new Waveform(period, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Repeats it from 0 to {@code count}, and is level beyond. */
    public static Waveform times(int count, DoubleUnaryOperator period) {
        return new Waveform(period, 0, count);
    }

    /** The mean over {@code width} periods around {@code centre}. */
    public float mean(double centre, double width) {
        // A window of one table step interpolates between the entries.
        double half = width > 1.0 / STEPS ? width / 2 : 0.5 / STEPS;
        return (float) ((upTo(centre + half) - upTo(centre - half)) / (2 * half));
    }

    private double upTo(double t) {
        if (t < from) {
            return t * first;
        }
        if (t > to) {
            return to * integral[STEPS] + (t - to) * last;
        }
        double whole = Math.floor(t);
        double at = (t - whole) * STEPS;
        int i = (int) at;
        return whole * integral[STEPS] + integral[i] + (at - i) * (integral[i + 1] - integral[i]);
    }
}
