package patina.nodes.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.codec.ColorProfile;
import patina.codec.ImageReader;
import patina.codec.png.PngWriter;
import patina.file.SafeFile;
import patina.node.NodeException;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class ImageNodeTest {
    private static final Path FIXTURES = Path.of("src", "test", "resources", "format-1", "files");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"stretch", "fit", "fill"})
    void isExactWhenTheSizesAgree(String fit) {
        Texture picture = Pictures.random(13, 7, Channels.RGBA, 1);
        assertThat(Pictures.stepsApart(node(picture).set("fit", fit).size(13, 7).render(), picture))
                .isZero();
    }

    @Test
    void shrinkingAveragesDetailThatIsTooFine() {
        Texture checks = Pictures.of(200, 200, Channels.GREY, (x, y, plane) -> (x + y) % 2);
        Texture small = node(checks).size(23, 17).render();
        assertThat(Pictures.stepsApart(small, Pictures.flat(23, 17, Rgba.grey(0.5f))))
                .isLessThan(33);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 150})
    void aSeamlessWaveKeepsItsShapeUpToTheEdges(int width) {
        Texture resized = node(wave(48, 1)).size(width, 3).render();
        assertThat(Pictures.stepsApart(resized, wave(width, 1))).isLessThan(width == 1 ? 330 : 33);
    }

    @Test
    void theSidesOfAPictureThatDoesNotTileStayApart() {
        Texture halves = Pictures.of(16, 16, Channels.GREY, (x, y, plane) -> x / 8);
        Texture large = node(halves).size(64, 64).render();
        assertThat(Pictures.at(large, 0, 9, 0)).isZero();
        assertThat(Pictures.at(large, 63, 9, 0)).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {21, 90})
    void clearPixelsKeepTheirColourButLendNone(int side) {
        Texture picture =
                Pictures.of(40, 40, Channels.GREY_ALPHA, (x, y, plane) -> x < 20 ? (plane == 0 ? 0.25 : 1) : 1 - plane);
        Texture resized = node(picture).size(side, side).render();
        for (int x = 0; x < side; x++) {
            if (Pictures.at(resized, x, 5, 1) > 0) {
                assertThat(Pictures.at(resized, x, 5, 0)).isCloseTo(0.25, within(1e-4));
            }
        }
        assertThat(resized.pixel(side - 1, 5)).isEqualTo(Rgba.WHITE.withAlpha(0));
    }

    @Test
    void fitLeavesClearMargins() {
        Texture fitted = node(Pictures.flat(20, 10, Rgba.WHITE))
                .set("fit", "fit")
                .size(8, 8)
                .render();
        Texture expected =
                Pictures.of(8, 8, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 || (y >= 2 && y < 6) ? 1 : 0);
        assertThat(Pictures.stepsApart(fitted, expected)).isZero();
    }

    @Test
    void fillCropsToTheMiddle() {
        Texture picture = Pictures.random(20, 8, Channels.RGB, 2);
        Texture middle = Pictures.of(8, 8, Channels.RGB, (x, y, plane) -> Pictures.at(picture, x + 6, y, plane));
        assertThat(Pictures.stepsApart(
                        node(picture).set("fit", "fill").size(8, 8).render(), middle))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {96, 100})
    void tileRepeatsWhetherOrNotCopiesStartOnWholePixels(int width) {
        Texture tiled = node(wave(200, 1))
                .set("fit", "tile")
                .set("repeats", "[3, 1]")
                .size(width, 3)
                .render();
        assertThat(Pictures.stepsApart(tiled, wave(width, 3))).isLessThan(33);
    }

    @Test
    void decodesOnceUntilTheFileChanges() {
        NodeRig rig = node(Pictures.flat(4, 4, Rgba.BLACK)).size(4, 4);
        assertThat(rig.render()).isSameAs(rig.render());
        node(Pictures.flat(4, 4, Rgba.WHITE));
        assertThat(rig.render().pixel(0, 0)).isEqualTo(Rgba.WHITE);
    }

    @Test
    void aBlankOrMissingPathIsExplained() {
        assertThatThrownBy(() -> NodeRig.node("image").render())
                .isInstanceOf(NodeException.class)
                .hasMessageContaining("choose an image");
        assertThatThrownBy(() -> NodeRig.node("image")
                        .folder(folder)
                        .set("path", "gone.png")
                        .render())
                .isInstanceOf(NodeException.class)
                .hasMessageContaining("gone.png");
    }

    @Test
    void valuesBeyondWhiteAreClampedWithAWarningThatGivesTheirRange() throws IOException {
        NodeRig rig = metres();
        assertThat(rig.render().plane(0)).containsOnly(Samples.ONE);
        assertThat(rig.warnings()).singleElement().asString().contains("128 to 896", "\"range\"");
    }

    @ParameterizedTest
    @CsvSource({"file, 0, 0, 0, 0.1667, 1", "custom, 0, 512, 0.25, 0.5, 1", "custom, 1024, 0, 0.875, 0.75, 0.125"})
    void aRangeSaysWhatIsBlackAndWhite(String range, int black, int white, double first, double second, double third)
            throws IOException {
        NodeRig rig = metres().set("range", range).set("black", black).set("white", white);
        Texture picture = rig.render();
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(x -> Pictures.at(picture, x, 0, 0))
                        .toArray())
                .containsExactly(new double[] {first, second, third}, within(1e-4));
        assertThat(rig.warnings()).isEmpty();
    }

    @Test
    void theRangeOfAnOrdinaryFileLeavesItsAlphaAlone() {
        Texture picture = Pictures.of(3, 1, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 ? 0.2 + 0.2 * x : 0.9);
        Texture expected = Pictures.of(3, 1, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 ? 0.5 * x : 0.9);
        assertThat(Pictures.stepsApart(
                        node(picture).size(3, 1).set("range", "file").render(), expected))
                .isLessThanOrEqualTo(2);
        assertThat(node(picture).warnings()).isEmpty();
    }

    @Test
    void anExtraChannelIsAlphaOnlyOnRequestAndIsPointedOutUntilThen() {
        NodeRig rig =
                NodeRig.node("image").folder(FIXTURES).set("path", "metres.tif").set("range", "file");
        assertThat(rig.render().channels()).isEqualTo(Channels.GREY);
        assertThat(rig.warnings()).singleElement().asString().contains("extra channel", "\"spare\"");
        assertThat(rig.set("alpha", "spare").render().channels()).isEqualTo(Channels.GREY_ALPHA);
        assertThat(rig.warnings()).isEmpty();
        assertThat(rig.set("alpha", "none").set("path", "cutout.png").render().channels())
                .isEqualTo(Channels.RGB);
    }

    @Test
    void aProfileIsAppliedOnlyOnRequest() {
        Path file = FIXTURES.resolve("display-p3.png");
        Texture stored = ImageReader.read(file);
        Texture converted = ColorProfile.of(file).orElseThrow().toSrgb(stored, NodeRig.WORKERS);
        NodeRig rig = NodeRig.node("image")
                .folder(FIXTURES)
                .set("path", "display-p3.png")
                .size(29, 35);

        assertThat(Pictures.stepsApart(rig.render(), stored)).isZero();
        assertThat(Pictures.stepsApart(rig.set("to-srgb", true).render(), converted))
                .isZero();
        assertThat(Pictures.stepsApart(stored, converted)).isGreaterThan(500);
    }

    @Test
    void aFileThatCannotBeReadGivesNoWarningBesideItsError() throws IOException {
        Files.writeString(folder.resolve("in.hdr"), "#?RADIANCE");
        assertThat(NodeRig.node("image").folder(folder).set("path", "in.hdr").warnings())
                .isEmpty();
        assertThat(NodeRig.node("image").warnings()).isEmpty();
    }

    /** A Radiance file of the greys 128, 256 and 896. */
    private NodeRig metres() throws IOException {
        Files.writeString(folder.resolve("in.hdr"), "#?RADIANCE\n\n-Y 1 +X 3\n");
        Files.write(
                folder.resolve("in.hdr"),
                HexFormat.of().parseHex("80808088" + "80808089" + "e0e0e08a"),
                StandardOpenOption.APPEND);
        return NodeRig.node("image").folder(folder).set("path", "in.hdr").size(3, 1);
    }

    private NodeRig node(Texture picture) {
        SafeFile.write(folder.resolve("in.png"), out -> PngWriter.write(picture, 16, false, NodeRig.WORKERS, out));
        return NodeRig.node("image").folder(folder).set("path", "in.png");
    }

    private static Texture wave(int width, int periods) {
        return Pictures.of(
                width,
                3,
                Channels.GREY,
                (x, y, plane) -> 0.5 + 0.4 * Math.sin(2 * Math.PI * periods * (x + 0.5) / width));
    }
}
