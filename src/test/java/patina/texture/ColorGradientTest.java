package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ColorGradientTest {
    private static float redAt(ColorGradient.Interpolation interpolation, float position) {
        List<ColorGradient.Stop> stops =
                List.of(new ColorGradient.Stop(0.75f, Rgba.WHITE), new ColorGradient.Stop(0.25f, Rgba.BLACK));
        return new ColorGradient(stops, interpolation).at(position).red();
    }

    @Test
    void eachInterpolationHasItsOwnShape() {
        assertThat(redAt(ColorGradient.Interpolation.LINEAR, 0.375f)).isEqualTo(0.25f);
        assertThat(redAt(ColorGradient.Interpolation.SMOOTH, 0.375f)).isEqualTo(5f / 32);
        assertThat(redAt(ColorGradient.Interpolation.STEP, 0.74f)).isZero();
    }

    @Test
    void isLevelBeyondItsStops() {
        for (ColorGradient.Interpolation interpolation : ColorGradient.Interpolation.values()) {
            assertThat(List.of(redAt(interpolation, 0), redAt(interpolation, 1)))
                    .containsExactly(0f, 1f);
        }
    }

    @Test
    void needsOnlyTheChannelsOfItsStops() {
        assertThat(ColorGradient.BLACK_TO_WHITE.channels()).isEqualTo(Channels.GREY);
        assertThat(ColorGradient.evenly(0, 0xff0000).channels()).isEqualTo(Channels.RGB);
        assertThat(new ColorGradient(List.of(new ColorGradient.Stop(0, Rgba.CLEAR)), ColorGradient.Interpolation.STEP)
                        .channels())
                .isEqualTo(Channels.GREY_ALPHA);
    }
}
