package patina.codec.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patina.codec.SampleContainers.exr;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ReadingTest;
import patina.codec.image.DecodedImage;
import patina.codec.image.ValueRange;
import patina.testing.Pictures;

class ExrReaderTest extends ReadingTest {
    /** A half has 11 significant bits, so it is within 2^-12 of a value below 1. A 24-bit float has 16. */
    @ParameterizedTest
    @CsvSource({
        "half-rle, 9",
        "half-zips, 9",
        "half-zip, 9",
        "half-piz, 9",
        "half-pxr24, 9",
        "float-pxr24, 1",
        "float-zip-tiled, 0",
        "uint32-zip, 0",
        "float-piz, 9"
    })
    void everyCompressionGivesThePicture(String kind, int steps) {
        assertThat(Pictures.stepsApart(fixture(kind + ".exr"), fixture("source.png")))
                .isLessThanOrEqualTo(steps);
    }

    @Test
    void samplesComeAsStored() throws IOException {
        DecodedImage image = decode(exr(0, 3, 0, List.of("Y"), -3, 0.2, 70));
        assertThat(levels(image.texture())).containsExactly(0, 51, 255);
        assertThat(image.extent()).isEqualTo(new ValueRange(-3, 70));
    }

    @Test
    void theDataWindowIsPlacedInTheFrame() throws IOException {
        assertThat(levels(read(exr(0, 4, 1, List.of("Y"), 0.2, 0.4)))).containsExactly(0, 51, 102, 0);
        assertThat(levels(read(exr(0, 2, -1, List.of("Y"), 0.2, 0.4, 0.6, 0.8))))
                .containsExactly(102, 153);
        assertThat(levels(read(exr(0, 2, 50, List.of("Y"), 0.2, 0.4)))).containsExactly(51, 102);
    }

    @ParameterizedTest
    @CsvSource({
        "B G R Z, 153 102 51",
        "height, 51",
        "X Y Z, 51 102 153",
        "G R, 102 51 0",
        "AO.X AO.Y AO.Z View.Combined.B View.Combined.G View.Combined.R, 255 255 204"
    })
    void theChannelsThatMakeAPictureAreChosenByName(String channels, String expected) throws IOException {
        List<String> names = List.of(channels.split(" "));
        double[] samples = Arrays.copyOf(new double[] {0.2, 0.4, 0.6, 0.8, 1, 1}, names.size());
        assertThat(levels(read(exr(0, 1, 0, names, samples))))
                .isEqualTo(Stream.of(expected.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray());
    }

    @Test
    void coloursAreDividedByAlphaUnlessTheyCannotBePremultiplied() throws IOException {
        assertThat(levels(read(exr(0, 2, 0, List.of("A", "Y"), 0.2, 1, 0.08, 0.8))))
                .containsExactly(102, 204, 51, 255);
        assertThat(levels(read(exr(0, 2, 0, List.of("A", "Y"), 0.2, 0.4, 0.08, 0.8))))
                .containsExactly(20, 204, 51, 102);
    }

    @Test
    void whatIsNotReadIsNamed() {
        assertThatThrownBy(() -> read(exr(8, 1, 0, List.of("Y"), 0))).hasMessageContaining("DWAA");
        assertThatThrownBy(() -> read(exr(0, 1, 0, List.of("u", "v"), 0, 0))).hasMessageContaining("u, v");
        assertThatThrownBy(() -> read(exr(0, 16385, 0, List.of("Y"), 0))).hasMessageContaining("16384");
    }
}
