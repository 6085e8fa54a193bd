package patina.codec.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static patina.codec.SampleFiles.ascii;
import static patina.codec.SampleFiles.bytes;
import static patina.codec.SampleFiles.join;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ReadingTest;
import patina.codec.image.ValueRange;
import patina.testing.NodeRig;

class RadianceReaderTest extends ReadingTest {
    /** With this exponent, a mantissa is its own value. */
    private static final int WHOLE = 136;

    private int[] values(String resolution, byte[] pixels, int plane) throws IOException {
        byte[] header = ascii("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\nEXPOSURE=4\n\n" + resolution + "\n");
        return levels(decode(join(header, pixels)).texture(new ValueRange(0, 255), NodeRig.WORKERS), plane);
    }

    @Test
    void aValueIsItsMantissaTimesAPowerOfTwoWithNoToneMapping() throws IOException {
        assertThat(values("-Y 1 +X 3", bytes(200, 0, 0, WHOLE, 200, 0, 0, WHOLE - 3, 200, 0, 0, 0), 0))
                .containsExactly(200, 25, 0);
    }

    @Test
    void bothKindsOfRunAreExpanded() throws IOException {
        byte[] runs = bytes(2, 2, 0, 8, 136, 0, 2, 5, 6, 134, 7, 136, 0, 136, WHOLE);
        assertThat(values("-Y 1 +X 8", runs, 1)).containsExactly(5, 6, 7, 7, 7, 7, 7, 7);
        assertThat(values("-Y 1 +X 4", bytes(9, 0, 0, WHOLE, 1, 1, 1, 2, 4, 0, 0, WHOLE), 0))
                .containsExactly(9, 9, 9, 4);
    }

    /** The axis named first is the slower one, and Y points up. */
    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 2, 1, 2, 3, 4",
        "+Y 2 +X 2, 3, 4, 1, 2",
        "-Y 2 -X 2, 2, 1, 4, 3",
        "+X 2 -Y 2, 1, 3, 2, 4",
        "+X 2 +Y 2, 2, 4, 1, 3",
        "-X 2 -Y 2, 3, 1, 4, 2"
    })
    void everyOrderOfPixelsComesOutUpright(String resolution, int a, int b, int c, int d) throws IOException {
        byte[] pixels = bytes(1, 0, 0, WHOLE, 2, 0, 0, WHOLE, 3, 0, 0, WHOLE, 4, 0, 0, WHOLE);
        assertThat(values(resolution, pixels, 0)).containsExactly(a, b, c, d);
    }
}
