package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.algorithm.pattern.GlyphOutlines;
import patina.node.NodeException;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Texture;

class TextTest {
    private static NodeRig text(String words) {
        return NodeRig.node("text").set("text", words).size(128, 128);
    }

    private static double ink(NodeRig text) {
        return Pictures.mean(text.render(), 0);
    }

    @Test
    void aCapitalIsCentredOnThePosition() {
        Texture letter = text("I").render();
        Texture turned = Pictures.of(128, 128, Channels.GREY, (x, y, p) -> Pictures.at(letter, 127 - x, 127 - y, 0));
        assertThat(Pictures.at(letter, 64, 64, 0)).isEqualTo(1);
        assertThat(Pictures.stepsApart(letter, turned)).isLessThan(Samples.ONE / 20);
    }

    @Test
    void inkGrowsWithSizeLinesAndWeight() {
        double one = ink(text("H"));
        assertThat(ink(text("H").set("size", 0.5))).isCloseTo(4 * one, within(1e-5));
        assertThat(ink(text("H\n\nH"))).isCloseTo(2 * one, within(1e-5));
        assertThat(ink(text("H").set("weight", "light"))).isLessThan(0.6 * one);
        assertThat(ink(text(""))).isZero();
    }

    @Test
    void whatRunsOffTheTextureLeavesTheRestAsItIs() {
        Texture few =
                text("H".repeat(11)).set("wrap", false).set("align", "left").render();
        Texture many =
                text("H".repeat(2000)).set("wrap", false).set("align", "left").render();
        assertThat(Pictures.mean(few, 0)).isGreaterThan(0.02);
        assertThat(Pictures.stepsApart(few, many)).isZero();
    }

    @Test
    void pairsAreKerned() {
        GlyphOutlines inter = GlyphOutlines.inter("Regular");
        assertThat(inter.line("AV", 0).advance())
                .isLessThan(inter.line("A", 0).advance() + inter.line("V", 0).advance() - GlyphOutlines.EM / 50.0);
    }

    @Test
    void aFontFileTakesThePlaceOfTheBuiltInOne(@TempDir Path folder) throws IOException {
        try (InputStream light = getClass().getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-Light.otf")) {
            Files.copy(Objects.requireNonNull(light), folder.resolve("thin.otf"));
        }
        Texture fromFile = text("Ag").folder(folder).set("font", "thin.otf").render();
        assertThat(Pictures.stepsApart(
                        fromFile, text("Ag").set("weight", "light").render()))
                .isZero();
        Files.writeString(folder.resolve("thin.otf"), "changed since");
        assertThatThrownBy(text("Ag").folder(folder).set("font", "thin.otf")::render)
                .isInstanceOf(NodeException.class);
    }

    @Test
    void aMissingOrBrokenFontIsNamed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("broken.ttf"), "not a font");
        assertThatThrownBy(text("A").folder(folder).set("font", "broken.ttf")::render)
                .isInstanceOf(NodeException.class)
                .hasMessageContaining("broken.ttf: not a TrueType or OpenType font");
        assertThatThrownBy(text("A").folder(folder).set("font", "gone.ttf")::render)
                .isInstanceOf(NodeException.class)
                .hasMessageContaining("gone.ttf: cannot read: no such file");
    }

    @Test
    void aTabMovesOnToTheNextStop() {
        // At this size the stops are 32 pixels apart.
        NodeRig rig = text("").set("size", 0.125).set("align", "left").set("position", "[0, 0.5]");
        Texture first = rig.set("text", "I").render();
        Texture tabbed = rig.set("text", "I\tI\t\tI").render();
        Texture expected =
                Pictures.of(128, 128, Channels.GREY, (x, y, p) -> x / 32 == 2 ? 0 : Pictures.at(first, x % 32, y, 0));
        assertThat(Pictures.stepsApart(tabbed, expected)).isLessThanOrEqualTo(1);
    }

    @Test
    void aTabIsNeverNarrowerThanASpace() {
        GlyphOutlines inter = GlyphOutlines.inter("Regular");
        for (int count = 0; count < 20; count++) {
            String words = "i".repeat(count);
            assertThat(inter.tabbedLine(words + "\tI", 0).advance())
                    .isGreaterThanOrEqualTo(inter.line(words + " I", 0).advance());
        }
    }

    @Test
    void missingCharactersAreNamedOnceEach() {
        assertThat(text("石 Stone 石\n😀").warnings())
                .singleElement()
                .asString()
                .contains("lacks 石 (U+77F3), 😀 (U+1F600);");
        assertThat(text("一二三四五六七八九十百千").warnings()).singleElement().asString().contains("and 2 more");
        assertThat(text("Z")
                        .folder(Path.of("src/test/resources/format-1/files"))
                        .set("font", "wedges.ttf")
                        .warnings())
                .singleElement()
                .asString()
                .contains("Z (U+005A)");
    }

    @Test
    void whatIsDrawnOrInvisibleDrawsNoWarning() {
        // A combining accent, a joiner, a variation selector and a soft hyphen.
        assertThat(text("Žula\tкамень\r\ne\u0301\u200d\ufe0f\u00ad").warnings()).isEmpty();
    }
}
