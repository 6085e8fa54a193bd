package patina.codec.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.simd.Simd;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Cancellation;
import patina.work.Workers;

class PngWriterTest {
    @ParameterizedTest
    @EnumSource(Channels.class)
    void anotherDecoderReadsEverySampleRoundedToNearest(Channels channels) throws IOException {
        for (int depth : new int[] {8, 16}) {
            for (Size size : List.of(Size.square(1), new Size(3, 70), new Size(301, 230))) {
                Texture texture = Pictures.random(size.width(), size.height(), channels, depth);
                Raster read = decode(PngWriter.encode(texture, depth, false, NodeRig.WORKERS));
                assertThat(read.getNumBands()).isEqualTo(channels.count());
                for (int plane = 0; plane < channels.count(); plane++) {
                    short[] samples = texture.plane(plane);
                    int[] expected = new int[samples.length];
                    Arrays.setAll(expected, i -> (int) Math.round(samples[i] * ((1 << depth) - 1) / 32767.0));
                    assertThat(Arrays.mismatch(band(read, plane), expected)).isEqualTo(-1);
                }
            }
        }
    }

    @Test
    void stripsJoinIntoOneSoundStreamWhateverTheThreads() throws IOException {
        Texture noise = Pictures.random(16384, 70, Channels.GREY, 1);
        short[] plane = noise.plane(0);
        Arrays.fill(plane, 0, plane.length / 2, Samples.ONE);
        Texture texture = Texture.of(noise.size(), plane, plane, plane, plane);
        byte[] file = PngWriter.encode(texture, 16, false, Workers.of(1, Simd::scalar));

        assertThat(Arrays.mismatch(PngWriter.encode(texture, 16, false, Workers.of(3, Simd::scalar)), file))
                .isEqualTo(-1);
        PngChunks chunks = new PngChunks(new ByteArrayInputStream(file));
        chunks.next();
        // Inflating to the very end checks the Adler-32.
        assertThat(new InflaterInputStream(chunks).transferTo(OutputStream.nullOutputStream()))
                .isEqualTo(70 * (1 + 16384 * 8));
    }

    @Test
    void aFlatPictureTakesNextToNoSpace() {
        Texture flat = Pictures.flat(512, 512, Rgba.hex(0x804020));
        assertThat(PngWriter.encode(flat, 8, false, NodeRig.WORKERS).length).isLessThan(512 * 512 * 3 / 100);
    }

    @Test
    void aMaskOfRepeatedShapesTakesLittleSpaceAndReadsBack() throws IOException {
        Texture dots = Pictures.of(
                1024, 512, Channels.GREY, (x, y, plane) -> Math.hypot(x % 64 - 32, y % 64 - 32) < 24 ? 1 : 0);
        byte[] file = PngWriter.encode(dots, 8, false, NodeRig.WORKERS);
        assertThat(file.length).isLessThan(1024 * 512 / 64);
        int[] expected = new int[1024 * 512];
        Arrays.setAll(expected, i -> dots.plane(0)[i] == 0 ? 0 : 255);
        assertThat(Arrays.mismatch(band(decode(file), 0), expected)).isEqualTo(-1);
    }

    @Test
    void ditherKeepsTheMeanOfALevelBetweenTwoSteps() throws IOException {
        Texture flat = Pictures.flat(64, 64, Rgba.grey(100.3f / 255));
        int[] samples = band(decode(PngWriter.encode(flat, 8, true, NodeRig.WORKERS)), 0);
        assertThat(samples).containsOnly(100, 101);
        assertThat(Arrays.stream(samples).average().orElseThrow()).isBetween(100.28, 100.32);
    }

    @Test
    void ditherLeavesEightBitValuesAlone() {
        Texture steps = Pictures.of(256, 256, Channels.GREY, (x, y, plane) -> x / 255.0);
        assertThat(PngWriter.encode(steps, 8, true, NodeRig.WORKERS))
                .isEqualTo(PngWriter.encode(steps, 8, false, NodeRig.WORKERS));
    }

    @Test
    void stopsWhenCancelled() {
        Cancellation stop = new Cancellation();
        stop.cancel();
        assertThatThrownBy(
                        () -> PngWriter.encode(Pictures.flat(8, 8, Rgba.WHITE), 8, false, NodeRig.WORKERS.until(stop)))
                .isInstanceOf(CancellationException.class);
    }

    private static Raster decode(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(file)).getRaster();
    }

    private static int[] band(Raster raster, int band) {
        return raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), band, (int[]) null);
    }
}
