package patina.algorithm.blur.convolution;

import java.util.List;

/**
 * A kernel that a few horizontal and vertical passes can apply. A component with the complex taps g gives the pixel at
 * (x, y) from the centre the weight {@code realWeight × Re(g[|x|] g[|y|]) + imaginaryWeight × Im(g[|x|] g[|y|])}.
 *
 * @param components at least one, all with the same number of taps
 */
public record ComplexKernel(List<Component> components) {
    /** The taps are symmetric, and are listed from the centre outwards. */
    public record Component(List<Double> real, List<Double> imaginary, double realWeight, double imaginaryWeight) {
        public Component {
            real = List.copyOf(real);
            imaginary = List.copyOf(imaginary);
        }

        private double sum() {
            double re = sumBothSides(real);
            double im = sumBothSides(imaginary);
            return realWeight * (re * re - im * im) + imaginaryWeight * 2 * re * im;
        }

        private static double sumBothSides(List<Double> taps) {
            return taps.stream().skip(1).reduce(taps.get(0), (sum, tap) -> sum + 2 * tap);
        }
    }

    public ComplexKernel {
        components = List.copyOf(components);
    }

    /** How many taps lie on each side of the centre. */
    public int reach() {
        return components.get(0).real().size() - 1;
    }

    /** The same taps, weighted so that the whole kernel sums to 1. */
    public ComplexKernel normalised() {
        double sum = components.stream().map(Component::sum).reduce(0.0, Double::sum);
        return new ComplexKernel(components.stream()
                .map(c -> new Component(c.real, c.imaginary, c.realWeight / sum, c.imaginaryWeight / sum))
                .toList());
    }
}
