package patina.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import patina.texture.Channels;
import patina.texture.Rgba;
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

    /** In no plane does the picture break more where it wraps round than it does anywhere else. */
    public static void seamless(Texture texture) {
        Seams.checkNone(texture);
    }

    /** As {@link #seamless}, but the top need not match the bottom. */
    public static void seamlessAlongX(Texture texture) {
        Seams.checkLeftAndRight(texture);
    }
}
