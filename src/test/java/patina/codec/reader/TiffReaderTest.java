package patina.codec.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patina.codec.SampleContainers.floatBits;
import static patina.codec.SampleContainers.little;
import static patina.codec.SampleContainers.tiff;
import static patina.codec.SampleFiles.bytes;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ReadingTest;
import patina.codec.image.DecodedImage;
import patina.codec.image.ValueRange;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Size;
import patina.texture.Texture;

class TiffReaderTest extends ReadingTest {
    private static final int INTERPRETATION = 262;
    private static final int EXTRA_SAMPLES = 338;
    private static final int SAMPLE_FORMAT = 339;

    @ParameterizedTest
    @CsvSource({"lzw-16, 0", "zip-tiled-big, 0", "packbits-planar, 0", "zip-float, 0", "jpeg-planar, 260"})
    void aSpareChannelBeforeAlphaIsSkippedInEveryLayout(String layout, int steps) {
        Texture source = fixture("source.png");
        assertThat(Pictures.stepsApart(fixture("spare-" + layout + ".tif"), source.withAlpha(source.plane(1))))
                .isLessThanOrEqualTo(steps);
    }

    @Test
    void aBigTiffIsReadLikeAnyOther() {
        assertThat(Pictures.stepsApart(fixture("big.tif"), fixture("source.png")))
                .isZero();
    }

    @Test
    void greyWithTwoSpareChannelsIsGrey() throws IOException {
        DecodedImage image = decode(tiff(2, 3, 8, bytes(10, 1, 2, 20, 3, 4), Map.of(EXTRA_SAMPLES, new int[] {0, 0})));
        assertThat(levels(image.texture())).containsExactly(10, 20);
        assertThat(image.spare()).isEmpty();
    }

    @Test
    void aSingleSpareChannelIsKeptAsideAlsoAtFourBits() throws IOException {
        DecodedImage image = decode(tiff(2, 2, 4, bytes(0x1f, 0x32), Map.of(EXTRA_SAMPLES, new int[] {0})));
        assertThat(levels(image.texture())).containsExactly(17, 51);
        assertThat(levels(image.spare().orElseThrow())).containsExactly(255, 34);
    }

    @Test
    void premultipliedAlphaIsDividedOut() throws IOException {
        assertThat(levels(read(tiff(1, 3, 8, bytes(20, 51, 9), Map.of(EXTRA_SAMPLES, new int[] {1, 0})))))
                .containsExactly(100, 51);
    }

    @Test
    void whiteIsZeroInvertsTheGreyButNotTheAlpha() throws IOException {
        Map<Integer, Object> tags = Map.of(INTERPRETATION, new int[] {0}, EXTRA_SAMPLES, new int[] {2, 0});
        assertThat(levels(read(tiff(1, 3, 8, bytes(5, 51, 9), tags)))).containsExactly(250, 51);
    }

    @Test
    void cmykAndPalettesSkipSpareChannelsToo() throws IOException {
        Map<Integer, Object> inks = Map.of(INTERPRETATION, new int[] {5}, EXTRA_SAMPLES, new int[] {0});
        assertThat(levels(read(tiff(1, 5, 8, bytes(255, 0, 51, 51, 9), inks)))).containsExactly(0, 204, 163);

        Map<Integer, Object> indexed = Map.of(
                INTERPRETATION, new int[] {3}, EXTRA_SAMPLES, new int[] {0}, 320, new int[] {0, 257, 0, 514, 0, 771});
        assertThat(levels(read(tiff(2, 2, 1, bytes(0b10010000), indexed)))).containsExactly(1, 0, 2, 0, 3, 0);
    }

    @Test
    void floatsKeepTheirValuesAndGapsDoNotCount() throws IOException {
        byte[] heights = little(4, floatBits(-20, 0.2, 900, -9999, Double.NaN));
        DecodedImage image = decode(tiff(5, 1, 32, heights, Map.of(SAMPLE_FORMAT, new int[] {3}, 42113, "-9999")));
        assertThat(levels(image.texture())).containsExactly(0, 51, 255, 0, 0);
        assertThat(image.extent()).isEqualTo(new ValueRange(-20, 900));
    }

    @Test
    void halvesAndDoublesAreRead() throws IOException {
        Map<Integer, Object> floats = Map.of(SAMPLE_FORMAT, new int[] {3});
        assertThat(decode(tiff(2, 1, 16, little(2, 0xc000, 0x5640), floats)).extent())
                .isEqualTo(new ValueRange(-2, 100));
        byte[] doubles = little(8, Double.doubleToLongBits(-2), Double.doubleToLongBits(100));
        assertThat(decode(tiff(2, 1, 64, doubles, floats)).extent()).isEqualTo(new ValueRange(-2, 100));
    }

    @Test
    void signedHeightsSitRoundMidGreyWithAWarningUntilTheyHaveARange() throws IOException {
        byte[] file = tiff(3, 1, 16, little(2, -10, 0, 40), Map.of(SAMPLE_FORMAT, new int[] {2}));
        NodeRig rig = NodeRig.node("image").set("path", save(file).toString()).size(3, 1);
        assertThat(levels(rig.render())).containsExactly(127, 128, 128);
        assertThat(rig.warnings()).singleElement().asString().contains("-10 to 40", "-32768 to 32767");
        assertThat(levels(rig.set("range", "file").render())).containsExactly(0, 51, 255);
    }

    @Test
    void valuesTurnUprightWithThePicture() throws IOException {
        Map<Integer, Object> tags = Map.of(SAMPLE_FORMAT, new int[] {3}, 274, new int[] {8});
        Texture upright = decode(tiff(2, 1, 32, little(4, floatBits(10, 50)), tags))
                .texture(new ValueRange(0, 255), NodeRig.WORKERS);
        assertThat(upright.size()).isEqualTo(new Size(1, 2));
        assertThat(levels(upright)).containsExactly(50, 10);
    }

    @Test
    void aCompressionThatIsNotReadIsNamed() {
        assertThatThrownBy(() -> read(tiff(1, 1, 8, bytes(0), Map.of(259, new int[] {50000}))))
                .hasMessageContaining("Zstandard");
    }
}
