package patina.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource({
        "gaussian-blur, Gaussian blur",
        "opengl, OpenGL",
        "directx, DirectX",
        "hscb, HSCB",
        "color-dodge, Colour dodge",
        "decode-srgb, Decode sRGB",
        "srgb, sRGB",
        "colorado, Colorado",
        "'', ''"
    })
    void aLabelRespellsWholeWordsWhereverTheyStand(String name, String label) {
        assertThat(Names.label(name)).isEqualTo(label);
    }
}
