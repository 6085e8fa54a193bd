package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class WeaveNodeTest {
    @ParameterizedTest
    @CsvSource({
        "plain,10101010,01010101",
        "twill,11001100,10011001",
        "denim,01110111,11101110",
        "basket,11001100,11001100"
    })
    void theWarpShowsWhereTheDraftSays(String pattern, String firstRow, String secondRow) {
        Texture warp =
                NodeRig.node("weave").set("pattern", pattern).set("count", 8).render("warp");
        for (int column = 0; column < 8; column++) {
            assertThat(Pictures.at(warp, 8 * column + 4, 4, 0)).isEqualTo(firstRow.charAt(column) - '0');
            assertThat(Pictures.at(warp, 8 * column + 4, 12, 0)).isEqualTo(secondRow.charAt(column) - '0');
        }
    }

    @Test
    void holesAreWhatNeitherThreadCovers() {
        Texture mask = NodeRig.node("weave")
                .set("width", "[0.5, 0.75]")
                .set("variation", 0)
                .render("mask");
        assertThat(Pictures.mean(mask, 0)).isCloseTo(1 - 0.5 * 0.25, within(1e-3));
    }

    @Test
    void aThreadIsHighestOnTopAndSinksToPassUnder() {
        NodeRig cloth =
                NodeRig.node("weave").set("count", 2).set("variation", 0).set("strand-depth", 0);
        Texture height = cloth.set("width", 0.6).size(102, 102).render();
        assertThat(Pictures.at(height, 25, 25, 0)).isCloseTo(1, within(0.01));
        assertThat(Pictures.at(height, 25, 59, 0)).isCloseTo(1 - 0.8, within(0.01));
    }

    @Test
    void theCountIsRoundedToWholeRepeats() {
        NodeRig satin = NodeRig.node("weave").set("pattern", "satin");
        assertThat(Pictures.stepsApart(
                        satin.set("count", 16).render(), satin.set("count", 15).render()))
                .isZero();
    }
}
