package patina.algorithm.blur.round;

import java.util.ArrayList;
import java.util.List;

/**
 * A sum of complex Gaussians, which gives a round kernel's weight at the distance ρ from its centre. A complex Gaussian
 * g(x) = exp((−a + ib)x²) has g(x)g(y) = g(ρ), so each component is separable as well as round.
 */
public record GaussianSum(List<Component> components) {
    /** (cosine × cos(bρ²) + sine × sin(bρ²)) × exp(−aρ²). */
    public record Component(double a, double b, double cosine, double sine) {
        double at(double distance) {
            double square = distance * distance;
            return (cosine * StrictMath.cos(b * square) + sine * StrictMath.sin(b * square))
                    * StrictMath.exp(-a * square);
        }
    }

    public GaussianSum {
        components = List.copyOf(components);
    }

    /** From a, b, cosine and sine of one component after another. */
    static GaussianSum of(double... numbers) {
        List<Component> components = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 4) {
            components.add(new Component(numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]));
        }
        return new GaussianSum(components);
    }

    public double at(double distance) {
        double sum = 0;
        for (Component component : components) {
            sum += component.at(distance);
        }
        return sum;
    }

    /** The largest difference from 1 up to {@code inner} and from 0 beyond {@code outer}. */
    double ripple(double inner, double outer) {
        int steps = 200;
        double worst = 0;
        for (int i = 0; i <= steps; i++) {
            worst = Math.max(worst, Math.abs(at(inner * i / steps) - 1));
            worst = Math.max(worst, Math.abs(at(outer + 2.0 * i / steps)));
        }
        return worst;
    }

    /** The same shape, {@code width} times as wide and {@code height} times as high. */
    GaussianSum scaled(double width, double height) {
        double area = width * width;
        return new GaussianSum(components.stream()
                .map(c -> new Component(c.a / area, c.b / area, c.cosine * height, c.sine * height))
                .toList());
    }

    GaussianSum plus(GaussianSum other) {
        List<Component> both = new ArrayList<>(components);
        both.addAll(other.components);
        return new GaussianSum(both);
    }
}
