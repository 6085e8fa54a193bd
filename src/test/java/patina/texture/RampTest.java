package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RampTest {
    private static float redAt(Ramp.Interpolation interpolation, float position) {
        List<Ramp.Stop> stops = List.of(new Ramp.Stop(0.75f, Rgba.WHITE), new Ramp.Stop(0.25f, Rgba.BLACK));
        return new Ramp(stops, interpolation).at(position).red();
    }

    @Test
    void eachInterpolationHasItsOwnShape() {
        assertThat(redAt(Ramp.Interpolation.LINEAR, 0.375f)).isEqualTo(0.25f);
        assertThat(redAt(Ramp.Interpolation.SMOOTH, 0.375f)).isEqualTo(5f / 32);
        assertThat(redAt(Ramp.Interpolation.STEP, 0.74f)).isZero();
    }

    @Test
    void isLevelBeyondItsStops() {
        for (Ramp.Interpolation interpolation : Ramp.Interpolation.values()) {
            assertThat(List.of(redAt(interpolation, 0), redAt(interpolation, 1)))
                    .containsExactly(0f, 1f);
        }
    }

    @Test
    void needsOnlyTheChannelsOfItsStops() {
        assertThat(Ramp.BLACK_TO_WHITE.channels()).isEqualTo(Channels.GREY);
        assertThat(Ramp.evenly(0, 0xff0000).channels()).isEqualTo(Channels.RGB);
        assertThat(new Ramp(List.of(new Ramp.Stop(0, Rgba.CLEAR)), Ramp.Interpolation.STEP).channels())
                .isEqualTo(Channels.GREY_ALPHA);
    }
}
