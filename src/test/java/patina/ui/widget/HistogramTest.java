package patina.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.Pictures;
import patina.texture.Channels;

class HistogramTest {
    @Test
    void countsEachPlaneAndLeavesOutWhatIsClear() {
        Histogram histogram = Histogram.of(
                Pictures.of(10, 10, Channels.RGBA, (x, y, plane) -> plane == 3 ? (x < 4 ? 1 : 0) : plane / 2.0));

        assertThat(histogram.count(0, 0)).isEqualTo(40);
        assertThat(histogram.count(1, Histogram.BINS / 2)).isEqualTo(40);
        assertThat(histogram.count(2, Histogram.BINS - 1)).isEqualTo(40);
    }

    @Test
    void samplingALargeTextureIsNotFooledByStripes() {
        Histogram histogram = Histogram.of(Pictures.of(1024, 512, Channels.GREY, (x, y, plane) -> x % 4 == 0 ? 1 : 0));

        assertThat((double) histogram.count(0, 0) / histogram.count(0, Histogram.BINS - 1))
                .isCloseTo(3, within(0.1));
    }
}
