package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

/** The uv output of every node that lays out elements. */
class ElementUvTest {
    @Test
    void aBrickRunsFromZeroToOneBetweenItsJointsAlsoAcrossTheSeam() {
        NodeRig rig = NodeRig.node("bricks").set("count", 2).set("mortar", 0.04).set("corner", 0);
        Texture uv = rig.size(100, 60).render("uv");
        for (int x = -23; x < 23; x++) {
            expectPlace(uv, Math.floorMod(x, 100), 40, (x + 23.5) / 46, 8.5 / 26);
            assertThat(Pictures.at(uv, Math.floorMod(x, 100), 40, 2)).isEqualTo(Pictures.at(uv, 0, 40, 2));
        }
        assertThat(Pictures.at(uv, 25, 40, 3)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"running", "stack", "herringbone", "basket", "ashlar", "fan", "ring"})
    void everyBondGivesEachBrickItsRandomGreyAndNothingInTheJoints(String bond) {
        NodeRig rig = NodeRig.node("bricks").set("bond", bond).set("courses", 4).set("mortar", 0.025);
        expectAgreesWithItsGreys(rig.size(128, 96));
    }

    @Test
    void hexagonsSpanTheirBoxes() {
        NodeRig rig = NodeRig.node("hexagons").set("count", 4).size(80, 60);
        expectAgreesWithItsGreys(rig.set("mortar", 0.04));
        // A tile is 20 pixels wide and 20 high, and one has its centre at (30, 30).
        expectPlace(rig.set("mortar", 0).render("uv"), 24, 33, 4.5 / 20, 13.5 / 20);
    }

    @Test
    void cellsOnAGridAreTheirSquaresLessTheGap() {
        NodeRig rig = NodeRig.node("cells").set("count", 2).set("jitter", 0).set("gap", 0.2);
        Texture uv = rig.size(80, 40).render("uv");
        expectPlace(uv, 50, 5, 8.5 / 36, 3.5 / 16);
        assertThat(Pictures.at(uv, 50, 5, 2)).isEqualTo(Pictures.at(rig.render("random"), 50, 5, 0));
        assertThat(Pictures.at(uv, 41, 5, 3)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "manhattan", "chebyshev"})
    void cellsAreWholeAcrossTheSeamsAndNeverMixed(String metric) {
        Texture uv = NodeRig.node("cells").set("count", 3).set("metric", metric).render("uv");
        Map<Double, Double> widths = new HashMap<>();
        for (int y = 0; y < 64; y++) {
            for (int x = 0; x < 64; x++) {
                double id = Pictures.at(uv, x, y, 2);
                double step = Pictures.at(uv, (x + 1) % 64, y, 0) - Pictures.at(uv, x, y, 0);
                if (id == Pictures.at(uv, (x + 1) % 64, y, 2)) {
                    assertThat(step).isCloseTo(widths.computeIfAbsent(id, first -> step), within(2e-4));
                }
            }
        }
        assertThat(widths).hasSize(9);
    }

    @Test
    void anIslandsBoxLiesAlongIt() {
        // A level bar across the seam, an upright one, and a stripe with no ends.
        Texture mask = Pictures.of(64, 48, Channels.GREY, (x, y, plane) -> {
            boolean level = (x + 10) % 64 < 20 && y >= 2 && y < 6;
            boolean upright = x >= 30 && x < 34 && y >= 10 && y < 30;
            return level || upright || (y >= 40 && y < 44) ? 1 : 0;
        });
        NodeRig rig = NodeRig.node("flood-fill").input("image", mask);
        Texture uv = rig.render("uv");
        expectPlace(uv, 60, 2, 6.5 / 20, 0.5 / 4);
        expectPlace(uv, 3, 2, 13.5 / 20, 0.5 / 4);
        expectPlace(uv, 30, 12, 2.5 / 20, 3.5 / 4);
        expectPlace(uv, 50, 41, 50.5 / 64, 1.5 / 4);
        assertThat(Pictures.at(uv, 30, 12, 2)).isEqualTo(Pictures.at(rig.render(), 30, 12, 0));
        assertThat(Pictures.at(uv, 20, 20, 3)).isZero();
    }

    private static void expectAgreesWithItsGreys(NodeRig rig) {
        Texture uv = rig.render("uv");
        Texture mortar = rig.render("mortar");
        Texture random = rig.render("random");
        for (int y = 0; y < uv.height(); y++) {
            for (int x = 0; x < uv.width(); x++) {
                double joint = Pictures.at(mortar, x, y, 0);
                if (joint == 0) {
                    assertThat(Pictures.at(uv, x, y, 3)).isEqualTo(1);
                    assertThat(Pictures.at(uv, x, y, 2)).isEqualTo(Pictures.at(random, x, y, 0));
                } else if (joint == 1) {
                    assertThat(Pictures.at(uv, x, y, 3)).isZero();
                }
            }
        }
    }

    private static void expectPlace(Texture uv, int x, int y, double along, double across) {
        assertThat(Pictures.at(uv, x, y, 0)).isCloseTo(along, within(2e-4));
        assertThat(Pictures.at(uv, x, y, 1)).isCloseTo(across, within(2e-4));
        assertThat(Pictures.at(uv, x, y, 3)).isEqualTo(1);
    }
}
