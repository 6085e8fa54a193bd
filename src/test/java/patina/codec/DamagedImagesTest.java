package patina.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patina.codec.SampleContainers.bmp;
import static patina.codec.SampleContainers.psd;
import static patina.codec.SampleContainers.psdResource;
import static patina.codec.SampleFiles.ascii;
import static patina.codec.SampleFiles.bytes;
import static patina.codec.SampleFiles.join;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patina.file.FileException;

class DamagedImagesTest extends ReadingTest {
    static Stream<Named<byte[]>> files() throws IOException {
        Stream.Builder<Named<byte[]>> files = Stream.builder();
        for (String name : List.of(
                "half-rle.exr",
                "half-piz.exr",
                "half-pxr24.exr",
                "float-zip-tiled.exr",
                "spare-lzw-16.tif",
                "spare-packbits-planar.tif",
                "spare-zip-tiled-big.tif")) {
            files.add(Named.of(name, Files.readAllBytes(FIXTURES.resolve(name))));
        }
        files.add(Named.of("BMP", bmp(40, 5, 5, 32, 0, bytes(), new byte[100])));
        files.add(Named.of("PSD", psd(20, 3, 8, 3, psdResource(1, new byte[3]), new byte[8], new byte[62])));
        files.add(Named.of("Radiance", join(ascii("#?RGBE\n\n-Y 3 +X 9\n"), new byte[108])));
        return files.build();
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileCutShortIsCalledDamaged(byte[] whole) throws IOException {
        read(whole);
        for (int length : new int[] {10, 30, whole.length / 2, whole.length * 9 / 10}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, length)))
                    .isInstanceOf(FileException.class)
                    .hasMessageContainingAll("picture.JPG", "damaged");
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void aChangedBitGivesAPictureOrAPlainError(byte[] whole) throws IOException {
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] changed = whole.clone();
            // Headers and directories lie at one end or the other.
            int near = random.nextInt(Math.min(whole.length, 300));
            int[] places = {near, whole.length - 1 - near, random.nextInt(whole.length)};
            changed[places[round % 3]] ^= (byte) (1 << random.nextInt(8));
            try {
                read(changed);
            } catch (FileException e) {
                assertThat(e).hasMessageContaining("picture.JPG").hasMessageNotContaining("Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
