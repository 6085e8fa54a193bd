package patina.codec.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static patina.codec.SampleContainers.bmp;
import static patina.codec.SampleContainers.little;
import static patina.codec.SampleFiles.bytes;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ReadingTest;

class BmpReaderTest extends ReadingTest {
    private static final long[] MASKS = {0xff0000, 0xff00, 0xff, 0xff000000L};

    @ParameterizedTest
    @CsvSource({"40, 0, 0", "40, 3, 3", "40, 6, 4", "52, 3, 3", "56, 3, 4", "108, 0, 0", "108, 3, 4", "124, 3, 4"})
    void theFourthByteIsAlphaUnderEveryHeaderUnlessItIsAllZero(int header, int compression, int maskCount)
            throws IOException {
        byte[] masks = little(4, Arrays.copyOf(MASKS, maskCount));
        assertThat(levels(read(bmp(header, 1, 2, 32, compression, masks, bytes(1, 2, 3, 0, 5, 6, 7, 8)))))
                .containsExactly(7, 3, 6, 2, 5, 1, 8, 0);
        assertThat(levels(read(bmp(header, 1, -2, 32, compression, masks, bytes(1, 2, 3, 0, 5, 6, 7, 0)))))
                .containsExactly(3, 7, 2, 6, 1, 5);
    }

    @Test
    void aHeaderCanSayThatThereIsNoAlpha() throws IOException {
        assertThat(levels(read(bmp(108, 1, 1, 32, 3, little(4, 0xff0000, 0xff00, 0xff, 0), bytes(1, 2, 3, 4)))))
                .containsExactly(3, 2, 1);
    }

    @Test
    void aFourthByteThatIsOnlyFilledAddsNoChannel() throws IOException {
        assertThat(levels(read(bmp(40, 1, 1, 32, 0, bytes(), bytes(1, 2, 3, 255)))))
                .containsExactly(3, 2, 1);
    }

    @Test
    void sixteenBitsCanHoldAlphaAndRowsArePadded() throws IOException {
        byte[] masks = little(4, 0xf00, 0xf0, 0xf, 0xf000);
        assertThat(levels(read(bmp(56, 1, -2, 16, 3, masks, little(2, 0x1234, 0, 0xf00f, 0)))))
                .containsExactly(34, 0, 51, 0, 68, 255, 17, 255);
    }
}
