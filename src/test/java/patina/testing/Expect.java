package patina.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

/** Compares a texture with a definition of it. */
public final class Expect {
    private Expect() {}

    /** Every sample is within so many steps of 1/32767 of the formula, which is clamped to 0..1. */
    public static void pixels(Texture actual, Channels channels, int steps, Pictures.Formula formula) {
        same(actual, Pictures.of(actual.width(), actual.height(), channels, formula), steps);
    }

    public static void same(Texture actual, Texture expected, int steps) {
        assertThat(Pictures.stepsApart(actual, expected)).as("steps apart").isLessThanOrEqualTo(steps);
    }

    /** The first pixel has this colour, to a thousandth. */
    public static void color(Texture actual, double red, double green, double blue, double alpha) {
        Rgba found = actual.pixel(0, 0);
        assertThat(new double[] {found.red(), found.green(), found.blue(), found.alpha()})
                .containsExactly(new double[] {red, green, blue, alpha}, within(1e-3));
    }

    public static void seamless(Texture texture) {
        checkSeam(texture, "left and right", texture.width(), 1, texture.height(), texture.width());
        checkSeam(texture, "top and bottom", texture.height(), texture.width(), texture.width(), 1);
    }

    /** The step from the last line to the first must be like the steps between other lines. */
    private static void checkSeam(Texture texture, String sides, int lines, int across, int length, int along) {
        double[] steps = new double[lines];
        for (short[] plane : texture.planes()) {
            for (int line = 0; line < lines; line++) {
                int before = Math.floorMod(line - 1, lines);
                for (int i = 0; i < length; i++) {
                    int step = plane[line * across + i * along] - plane[before * across + i * along];
                    steps[line] += Samples.toFloat(Math.abs(step)) / length;
                }
            }
        }
        assertThat(steps[0])
                .as("step between %s of %s", sides, texture)
                .isLessThan(1.5 * Arrays.stream(steps).skip(1).max().orElseThrow() + 0.001);
    }
}
