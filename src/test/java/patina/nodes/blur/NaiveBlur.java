package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The definition of a blur and its common parameters, pixel by pixel in doubles. */
final class NaiveBlur {
    static final BlurOptions INDEPENDENT =
            new BlurOptions(Edges.WRAP, BlurOptions.Space.DATA, BlurOptions.Alpha.INDEPENDENT, 1);

    /** One plane, extended for ever. */
    @FunctionalInterface
    interface Plane {
        double at(int x, int y);

        default double between(double x, double y) {
            int left = (int) Math.floor(x);
            int top = (int) Math.floor(y);
            double right = x - left;
            double upper = at(left, top) * (1 - right) + at(left + 1, top) * right;
            double lower = at(left, top + 1) * (1 - right) + at(left + 1, top + 1) * right;
            return upper + (lower - upper) * (y - top);
        }
    }

    @FunctionalInterface
    interface Filter {
        double at(Plane plane, int x, int y);
    }

    private NaiveBlur() {}

    /** Every edge, a pair of unlike edges, and each other common parameter away from its default. */
    static List<BlurOptions> mixings() {
        List<BlurOptions> all = new ArrayList<>();
        for (Edge edge : Edge.values()) {
            all.add(BlurOptions.TILE.withOutside(Edges.of(edge)));
        }
        Rgba tint = new Rgba(0.25f, 0.5f, 1, 0.75f);
        all.add(INDEPENDENT.withOutside(new Edges(Edge.CLAMP, Edge.WRAP, tint)));
        all.add(INDEPENDENT
                .withOutside(new Edges(Edge.BORDER, Edge.MIRROR, tint))
                .withAmplify(1.25f));
        all.add(new BlurOptions(
                new Edges(Edge.WRAP, Edge.BORDER, tint), BlurOptions.Space.LIGHT, BlurOptions.Alpha.WEIGHTED, 0.5f));
        return all;
    }

    /** Checks a node against its definition for every mixing, on grey and on translucent colour. */
    static void assertMatches(NodeRig node, Filter filter, int steps) {
        for (Channels channels : List.of(Channels.GREY, Channels.RGBA)) {
            Texture image = picture(channels);
            for (BlurOptions options : mixings()) {
                Texture got = configured(node, options).input("image", image).render();
                assertThat(Pictures.stepsApart(got, apply(image, options, filter)))
                        .as("%s with %s", channels, options)
                        .isLessThanOrEqualTo(steps);
            }
        }
    }

    /** 32 × 13 pixels of noise, none of them nearly transparent. */
    static Texture picture(Channels channels) {
        Random random = new Random(1);
        return Pictures.of(
                32, 13, channels, (x, y, plane) -> plane == 3 ? 0.3 + 0.7 * random.nextDouble() : random.nextDouble());
    }

    static NodeRig configured(NodeRig node, BlurOptions options) {
        Rgba border = options.outside().border();
        return node.set(
                        "edge",
                        "['%s', '%s']"
                                .formatted(
                                        name(options.outside().x()),
                                        name(options.outside().y())))
                .set(
                        "border",
                        List.of(border.red(), border.green(), border.blue(), border.alpha())
                                .toString())
                .set("space", name(options.space()))
                .set("alpha", name(options.alpha()))
                .set("amplify", options.amplify());
    }

    static Texture apply(Texture image, BlurOptions options, Filter filter) {
        Channels channels = options.outside().around(image.channels());
        int alpha = channels.colors();
        boolean weighted = channels.hasAlpha() && options.alpha() == BlurOptions.Alpha.WEIGHTED;
        boolean light = options.space() == BlurOptions.Space.LIGHT;
        Plane alphas = (x, y) -> pixel(image, options.outside(), x, y).alpha();
        return Pictures.of(image.width(), image.height(), channels, (x, y, plane) -> {
            if (plane == alpha) {
                return filter.at(alphas, x, y);
            }
            Plane colors = (i, j) -> {
                Rgba pixel = pixel(image, options.outside(), i, j);
                double value = pixel.in(channels, plane);
                return (light ? decode(value) : value) * (weighted ? pixel.alpha() : 1);
            };
            double mixed = filter.at(colors, x, y) / (weighted ? filter.at(alphas, x, y) : 1);
            return (light ? encode(mixed) : mixed) * options.amplify();
        });
    }

    static Filter separable(double[] across, double[] down) {
        return (plane, x, y) -> {
            double sum = 0;
            for (int j = 0; j < down.length; j++) {
                for (int i = 0; i < across.length; i++) {
                    sum += across[i] * down[j] * plane.at(x + i - across.length / 2, y + j - down.length / 2);
                }
            }
            return sum;
        };
    }

    /** Samples a function of the distance from the centre, and scales it to sum 1. */
    static double[] taps(double reach, DoubleUnaryOperator weight) {
        int half = (int) Math.ceil(reach);
        double[] taps = new double[2 * half + 1];
        Arrays.setAll(taps, i -> weight.applyAsDouble(Math.abs(i - half)));
        double sum = Arrays.stream(taps).sum();
        return Arrays.stream(taps).map(tap -> tap / sum).toArray();
    }

    static double[] box(double radius, int passes) {
        double[] one = taps(radius, distance -> Math.min(1, radius + 1 - distance));
        double[] all = {1};
        for (int pass = 0; pass < passes; pass++) {
            double[] wider = new double[all.length + one.length - 1];
            for (int i = 0; i < all.length; i++) {
                for (int j = 0; j < one.length; j++) {
                    wider[i + j] += all[i] * one[j];
                }
            }
            all = wider;
        }
        return all;
    }

    /** Finds by bisection the repeated box that has this standard deviation. */
    static double[] boxGaussian(double sigma, int passes) {
        double low = 0;
        double high = 2 * sigma + 1;
        while (high - low > 1e-9) {
            double middle = (low + high) / 2;
            double[] taps = box(middle, passes);
            double variance = 0;
            for (int i = 0; i < taps.length; i++) {
                variance += taps[i] * Math.pow(i - taps.length / 2, 2);
            }
            low = variance < sigma * sigma ? middle : low;
            high = variance < sigma * sigma ? high : middle;
        }
        return box(low, passes);
    }

    private static Rgba pixel(Texture image, Edges outside, int x, int y) {
        int column = outside.x().resolve(x, image.width());
        int row = outside.y().resolve(y, image.height());
        return column == Edge.OUTSIDE || row == Edge.OUTSIDE ? outside.border() : image.pixel(column, row);
    }

    private static double decode(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static double encode(double light) {
        return light <= 0.0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    private static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
