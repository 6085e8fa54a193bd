package patina.filter.convolution;

import java.util.List;

/**
 * The kernel {@code gain * taps[|x|] * taps[|y|]}: one pass down and one across.
 *
 * @param taps from the centre outwards
 */
public record SeparableTerm(double gain, List<Double> taps) {
    public SeparableTerm {
        taps = List.copyOf(taps);
    }

    /** The weight that the terms give together. */
    public static double sum(List<SeparableTerm> terms, int x, int y) {
        double sum = 0;
        for (SeparableTerm term : terms) {
            sum += term.at(x, y);
        }
        return sum;
    }

    public int reach() {
        return taps.size() - 1;
    }

    public double at(int x, int y) {
        return gain * taps.get(Math.abs(x)) * taps.get(Math.abs(y));
    }
}
