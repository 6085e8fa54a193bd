package patina.codec.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patina.codec.SampleContainers.big;
import static patina.codec.SampleContainers.floatBits;
import static patina.codec.SampleContainers.psd;
import static patina.codec.SampleContainers.psdResource;
import static patina.codec.SampleFiles.ascii;
import static patina.codec.SampleFiles.bytes;
import static patina.codec.SampleFiles.join;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import patina.codec.ReadingTest;
import patina.codec.image.DecodedImage;
import patina.codec.image.ValueRange;

class PsdReaderTest extends ReadingTest {
    private static final int GREY = 1;
    private static final int RGB = 3;
    private static final byte[] NOTHING = {};

    /** A section on layers whose count is negative, which means that the composite has alpha. */
    private static final byte[] TRANSPARENT = join(big(4, 2), big(2, -1));

    @Test
    void readsTheCompositeRawOrInRuns() throws IOException {
        assertThat(levels(read(psd(2, 3, 8, RGB, NOTHING, NOTHING, bytes(0, 0, 1, 2, 3, 4, 5, 6)))))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(levels(read(psd(3, 1, 16, GREY, NOTHING, NOTHING, join(big(2, 1, 5), bytes(-3, 51, 1, 9, 9))))))
                .containsExactly(51, 51, 9);
    }

    @Test
    void thirtyTwoBitsAreFloats() throws IOException {
        byte[] composite = join(big(2, 0), big(4, floatBits(0.25, 12)));
        assertThat(decode(psd(2, 1, 32, GREY, NOTHING, NOTHING, composite)).extent())
                .isEqualTo(new ValueRange(0.25, 12));
    }

    @Test
    void theWhiteBehindTransparentPartsIsTakenOutAtBothDepths() throws IOException {
        // The greys 100 and 0 at an alpha of a fifth. The second has been rounded below what is possible.
        assertThat(levels(read(psd(2, 2, 8, GREY, NOTHING, TRANSPARENT, bytes(0, 0, 224, 203, 51, 51)))))
                .containsExactly(100, 0, 51, 51);
        byte[] deepLayers = join(big(4, 0, 0), ascii("8BIMLr16"), big(4, 4), big(2, -1, 0));
        assertThat(levels(read(psd(1, 2, 16, GREY, NOTHING, deepLayers, big(2, 0, 224 * 257, 51 * 257)))))
                .containsExactly(100, 51);
    }

    @Test
    void coloursThatCannotLieOverWhiteStayAsStored() throws IOException {
        assertThat(levels(read(psd(2, 2, 8, GREY, NOTHING, TRANSPARENT, bytes(0, 0, 224, 30, 51, 51)))))
                .containsExactly(224, 30, 51, 51);
    }

    @Test
    void aSavedSelectionIsNotAlpha() throws IOException {
        DecodedImage image = decode(psd(1, 4, 8, RGB, NOTHING, join(big(4, 2), big(2, 1)), bytes(0, 0, 1, 2, 3, 4)));
        assertThat(levels(image.texture())).containsExactly(1, 2, 3);
        assertThat(levels(image.spare().orElseThrow())).containsExactly(4);
    }

    @Test
    void aFileWithNoRealCompositeOrInLabIsRefused() {
        byte[] blank = psdResource(1057, bytes(0, 0, 0, 1, 0));
        assertThatThrownBy(() -> read(psd(1, 1, 8, GREY, blank, NOTHING, bytes(0, 0, 255))))
                .hasMessageContaining("Maximize Compatibility");
        assertThatThrownBy(() -> read(psd(1, 3, 8, 9, NOTHING, NOTHING, new byte[5])))
                .hasMessageContaining("not grey, RGB or CMYK");
    }
}
