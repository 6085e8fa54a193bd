package patina.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static patina.codec.SampleFiles.bytes;
import static patina.codec.SampleFiles.chunk;
import static patina.codec.SampleFiles.png;
import static patina.codec.SampleFiles.tga;
import static patina.codec.SampleFiles.written;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.file.FileException;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class ImageReaderTest extends ReadingTest {
    private static final int JPEG_STEPS = 4 * 32767 / 255;

    @ParameterizedTest
    @CsvSource({"png, false", "png, true", "bmp, false", "tiff, false", "tga, false"})
    void losslessFormatsKeepEverySampleWhateverTheExtension(String format, boolean interlaced) throws IOException {
        BufferedImage image = noise(BufferedImage.TYPE_3BYTE_BGR, 256);
        assertThat(Pictures.stepsApart(read(written(image, format, interlaced)), samples(image, Channels.RGB, 255)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff"})
    void greyIsNotBrightenedAndKeepsSixteenBits(String format) throws IOException {
        BufferedImage image = noise(BufferedImage.TYPE_USHORT_GRAY, 65536);
        assertThat(Pictures.stepsApart(read(written(image, format, false)), samples(image, Channels.GREY, 65535)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff", "tga"})
    void alphaStaysStraight(String format) throws IOException {
        BufferedImage image = noise(BufferedImage.TYPE_4BYTE_ABGR, 256);
        assertThat(Pictures.stepsApart(read(written(image, format, false)), samples(image, Channels.RGBA, 255)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp"})
    void indicesBecomeTheirColours(String format) throws IOException {
        BufferedImage image = noise(BufferedImage.TYPE_BYTE_INDEXED, 256);
        Texture colors = Pictures.of(
                37, 29, Channels.RGB, (x, y, plane) -> (image.getRGB(x, y) >> (16 - 8 * plane) & 255) / 255.0);
        assertThat(Pictures.stepsApart(read(written(image, format, true)), colors))
                .isZero();
    }

    @Test
    void pngFiltersAreUndone() throws IOException {
        byte[] rows = bytes(0, 10, 20, 1, 30, 5, 2, 1, 250, 3, 5, 1, 4, 2, 3);
        assertThat(levels(read(png(2, 5, 8, 0, rows)), 0)).containsExactly(10, 20, 30, 35, 31, 29, 20, 25, 22, 28);
    }

    @Test
    void pngTransparencyAppliesAtLowDepthsAndGammaDoesNot() throws IOException {
        Texture texture = read(png(
                4, 1, 2, 0, bytes(0, 0b00011011), chunk("gAMA", bytes(0, 1, 0x86, 0xa0)), chunk("tRNS", bytes(0, 2))));
        assertThat(levels(texture, 0)).containsExactly(0, 85, 170, 255);
        assertThat(levels(texture, 1)).containsExactly(255, 255, 0, 255);
    }

    @Test
    void aPngColourKeyMatchesAllThreeSamples() throws IOException {
        Texture texture = read(png(2, 1, 8, 2, bytes(0, 1, 2, 3, 1, 2, 4), chunk("tRNS", bytes(0, 1, 0, 2, 0, 3))));
        assertThat(levels(texture, 3)).containsExactly(0, 255);
    }

    @Test
    void aPaletteOfGreysGivesGreyWithItsAlpha() throws IOException {
        Texture texture = read(
                png(2, 1, 1, 3, bytes(0, 0x40), chunk("PLTE", bytes(9, 9, 9, 70, 70, 70)), chunk("tRNS", bytes(40))));
        assertThat(texture.channels()).isEqualTo(Channels.GREY_ALPHA);
        assertThat(levels(texture, 0)).containsExactly(9, 70);
        assertThat(levels(texture, 1)).containsExactly(40, 255);
    }

    @Test
    void tgaIsUprightFromEitherOriginRawOrRunLength() throws IOException {
        assertThat(levels(read(tga(2, 2, 3, 8, 0, bytes(7, 7, 1, 2))), 0)).containsExactly(1, 2, 7, 7);
        assertThat(levels(read(tga(2, 2, 11, 8, 0x20, bytes(0x81, 7, 1, 1, 2))), 0))
                .containsExactly(7, 7, 1, 2);
    }

    @Test
    void aSpareByteOfZerosInATgaIsNotAlpha() throws IOException {
        assertThat(read(tga(1, 1, 2, 32, 0, bytes(1, 2, 3, 0))).channels()).isEqualTo(Channels.RGB);
        assertThat(levels(read(tga(1, 1, 2, 32, 8, bytes(1, 2, 3, 0))), 3)).containsExactly(0);
        assertThat(levels(read(tga(1, 1, 2, 32, 0, bytes(1, 2, 3, 9))), 3)).containsExactly(9);
    }

    @Test
    void tgaOfFiveBitsAColourSpansTheWholeRange() throws IOException {
        assertThat(read(tga(1, 1, 2, 16, 0, bytes(0x1f, 0x7c))).pixel(0, 0)).isEqualTo(Rgba.hex(0xff00ff));
    }

    @Test
    void greyTgaKeepsItsAlpha() throws IOException {
        Texture texture = read(tga(2, 1, 3, 16, 8, bytes(10, 200, 30, 40)));
        assertThat(levels(texture, 0)).containsExactly(10, 30);
        assertThat(levels(texture, 1)).containsExactly(200, 40);
    }

    @Test
    void readsWebp() throws IOException {
        Texture texture = read(SampleFiles.stripedWebp(4, 1));
        assertThat(levels(texture, 0)).containsOnly(200);
        assertThat(levels(texture, 1)).containsExactly(20, 220, 20, 220);
    }

    @Test
    void lossyWebpHasTheColoursThatItsMakersDecoderGives() {
        Texture found = fixture("lossy.webp");
        Texture expected = fixture("lossy-decoded.png");
        assertThat(Pictures.stepsApart(found, expected)).isLessThan(JPEG_STEPS);
        for (int plane = 0; plane < 3; plane++) {
            assertThat(Pictures.mean(found, plane)).isCloseTo(Pictures.mean(expected, plane), within(0.5 / 255));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aWebpsUncompressedAlphaIsReadThroughEachFilter(int filter) throws IOException {
        int[] alpha = new Random(3).ints(29 * 35, 0, 256).toArray();
        byte[] chunk = new byte[1 + alpha.length];
        chunk[0] = (byte) (filter << 2);
        for (int i = 0; i < alpha.length; i++) {
            int left = i == 0 ? 0 : alpha[i % 29 == 0 ? i - 29 : i - 1];
            int above = i < 29 ? left : alpha[i - 29];
            int corner = i < 29 || i % 29 == 0 ? left : alpha[i - 30];
            int[] predicted = {0, left, above, Math.max(0, Math.min(255, left + above - corner))};
            chunk[1 + i] = (byte) (alpha[i] - predicted[filter]);
        }
        byte[] simple = Files.readAllBytes(FIXTURES.resolve("lossy.webp"));
        assertThat(levels(read(SampleContainers.extendedWebp(simple, 29, 35, 0x10, "ALPH", chunk)), 3))
                .isEqualTo(alpha);
    }

    @Test
    void rawHeightsAreASquareOfLittleEndianGreysWhateverTheyStartWith() throws IOException {
        Path file = Files.write(folder.resolve("land.R16"), bytes('B', 'M', 0, 0, 255, 255, 0, 51));
        assertThat(levels(ImageReader.read(file))).containsExactly(77, 0, 255, 51);

        Files.write(file, new byte[12]);
        assertThatThrownBy(() -> ImageReader.read(file)).hasMessageContaining("must be a square");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void jpegColoursComeAsStoredWhateverTheProfile(boolean progressive) throws IOException {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_3BYTE_BGR);
        fill(image.getRaster(), 180, 90, 40);
        Texture texture = read(SampleFiles.withLinearProfile(written(image, "jpeg", progressive)));
        assertThat(Pictures.stepsApart(texture, samples(image, Channels.RGB, 255)))
                .isLessThan(JPEG_STEPS);
    }

    @Test
    void cmykJpegIsPrintedOnWhite() throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, 4, null);
        fill(inks, 255, 51, 102, 204);
        byte[] plain = SampleFiles.jpegOf(inks);
        byte[] adobe = SampleFiles.withSegment(
                plain, 0xee, SampleFiles.join(SampleFiles.ascii("Adobe"), bytes(0, 100, 0, 0, 0, 0, 0)));

        assertThat(Pictures.stepsApart(read(plain), Pictures.flat(16, 16, new Rgba(0, 0.16f, 0.12f, 1))))
                .isLessThan(JPEG_STEPS);
        assertThat(Pictures.stepsApart(read(adobe), Pictures.flat(16, 16, new Rgba(0.8f, 0.16f, 0.32f, 1))))
                .isLessThan(JPEG_STEPS);
    }

    /** EXIF names the sides on which the first stored row and column belong. */
    @ParameterizedTest
    @CsvSource({
        "1, 24, 0, 0",
        "2, 24, 23, 0",
        "3, 24, 23, 15",
        "4, 24, 0, 15",
        "5, 16, 0, 0",
        "6, 16, 15, 0",
        "7, 16, 15, 23",
        "8, 16, 0, 23"
    })
    void theFirstStoredPixelGoesWhereExifSays(int orientation, int width, int x, int y) throws IOException {
        BufferedImage image = new BufferedImage(24, 16, BufferedImage.TYPE_BYTE_GRAY);
        fill(image.getSubimage(0, 0, 8, 8).getRaster(), 128);
        Texture texture = read(SampleFiles.withOrientation(written(image, "jpeg", false), orientation));
        assertThat(texture.channels()).isEqualTo(Channels.GREY);
        assertThat(texture.width()).isEqualTo(width);
        assertThat(Pictures.at(texture, x, y, 0)).isBetween(0.49, 0.51);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "gif", "tiff", "tga", "webp"})
    void aFileCutShortIsAnErrorThatNamesIt(String format) throws IOException {
        byte[] whole = format.equals("webp")
                ? SampleFiles.stripedWebp(40, 40)
                : written(noise(BufferedImage.TYPE_3BYTE_BGR, 256), format, false);
        for (int length : new int[] {0, 3, 20, whole.length / 2, whole.length * 9 / 10}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, length)))
                    .isInstanceOf(FileException.class)
                    .hasMessageContaining("picture.JPG");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "gif", "tiff", "tga", "webp"})
    void aChangedByteGivesAPictureOrAnErrorThatNamesTheFile(String format) throws IOException {
        byte[] whole = format.equals("webp")
                ? SampleFiles.stripedWebp(40, 40)
                : written(noise(BufferedImage.TYPE_3BYTE_BGR, 256), format, false);
        Random random = new Random(7);
        for (int round = 0; round < 25; round++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(200)] ^= (byte) (1 << random.nextInt(8));
            try {
                Texture texture = read(changed);
                if (format.equals("png")) {
                    throw new AssertionError("checksums let " + texture + " through");
                }
            } catch (FileException e) {
                assertThat(e).hasMessageContaining("picture.JPG").hasMessageNotContaining("Exception");
            }
        }
    }

    @Test
    void aSideAboveTheLimitIsRefusedFromTheHeader() throws IOException {
        for (byte[] file : List.of(png(16385, 16000, 8, 2, bytes()), tga(16385, 16000, 2, 24, 0, new byte[9]))) {
            assertThatThrownBy(() -> read(file))
                    .hasMessageContaining("16385x16000")
                    .hasMessageContaining("16384");
        }
    }

    @Test
    void saysWhatIsWrongWithAFileThatIsNoImage() {
        assertThatThrownBy(() -> read(SampleFiles.ascii("{\"format\": 1, \"nodes\": []}")))
                .hasMessageContaining("not a PNG");
        assertThatThrownBy(() -> read(bytes())).hasMessageContaining("empty");
        assertThatThrownBy(() -> ImageReader.read(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> ImageReader.read(folder.resolve("gone.png"))).hasMessageContaining("no such file");
    }

    private static BufferedImage noise(int type, int levels) {
        BufferedImage image = new BufferedImage(37, 29, type);
        int count = 37 * 29 * image.getRaster().getNumBands();
        image.getRaster()
                .setPixels(0, 0, 37, 29, new Random(1).ints(count, 0, levels).toArray());
        return image;
    }

    private static void fill(WritableRaster raster, int... pixel) {
        for (int i = 0; i < raster.getWidth() * raster.getHeight(); i++) {
            raster.setPixel(i % raster.getWidth(), i / raster.getWidth(), pixel);
        }
    }

    private static Texture samples(BufferedImage image, Channels channels, double white) {
        return Pictures.of(
                image.getWidth(),
                image.getHeight(),
                channels,
                (x, y, plane) -> image.getRaster().getSample(x, y, plane) / white);
    }
}
