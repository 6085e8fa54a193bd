package patina.codec.writer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.codec.ImageReader;
import patina.codec.png.PngWriter;
import patina.file.SafeFile;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Size;
import patina.texture.Texture;

class ImageWritersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Channels.class)
    void exrDataComesBackExactly(Channels channels) {
        for (Size size : List.of(Size.square(1), new Size(19, 37))) {
            Texture texture =
                    Pictures.random(size.width(), size.height(), channels, 1).withoutAlpha();

            Texture read = reread("a.exr", out -> ExrWriter.write(texture, false, NodeRig.WORKERS, out));

            assertThat(read.planes()).containsExactlyElementsOf(texture.planes());
        }
    }

    @Test
    void exrColourIsMadeLinearAndAlphaIsNot() throws IOException {
        short[] half = {16384};
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        ExrWriter.write(Texture.of(Size.square(1), half, half), true, NodeRig.WORKERS, out);

        // Eight bytes cannot be compressed, so the file ends with A and Y as they are.
        ByteBuffer end = ByteBuffer.wrap(out.toByteArray(), out.size() - 8, 8).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(end.getFloat()).isCloseTo(0.5f, within(1e-4f));
        assertThat(end.getFloat()).isCloseTo(0.21404f, within(1e-4f));
    }

    @ParameterizedTest
    @EnumSource(Channels.class)
    void tgaHoldsWhatAnEightBitPngDoes(Channels channels) {
        Texture texture = Pictures.random(19, 7, channels, 2);
        for (boolean dither : new boolean[] {false, true}) {
            Texture tga = reread("a.tga", out -> TgaWriter.write(texture, dither, NodeRig.WORKERS, out));
            Texture png = reread("a.png", out -> PngWriter.write(texture, 8, dither, NodeRig.WORKERS, out));

            for (int i = 0; i < 19 * 7; i++) {
                assertThat(tga.pixel(i % 19, i / 19)).isEqualTo(png.pixel(i % 19, i / 19));
            }
        }
    }

    private Texture reread(String name, SafeFile.Content content) {
        SafeFile.write(folder.resolve(name), content);
        return ImageReader.read(folder.resolve(name));
    }
}
