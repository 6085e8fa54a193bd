package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class StoneNodeTest {
    @ParameterizedTest
    @CsvSource({"3, 0", "4, 0.2", "7, 0.5", "24, 1"})
    void everySeedLiesWhollyWithinThePictureAndRisesNearlyToWhite(int sides, float roundness) {
        for (int seed = 0; seed < 8; seed++) {
            NodeRig rig = NodeRig.node("stone").set("sides", sides).set("roundness", roundness);
            Texture height = rig.set("width", 1).set("seed", seed).render();
            assertThat(MaskBox.of(height).isInside(height)).isTrue();
            assertThat(IntStream.range(0, 64 * 64)
                            .mapToDouble(i -> Pictures.at(height, i % 64, i / 64, 0))
                            .max()
                            .orElseThrow())
                    .isBetween(0.9, 1.0);
        }
    }

    @Test
    void keepsItsProportionsOnAWideTexture() {
        NodeRig rig =
                NodeRig.node("stone").set("width", 0.5).set("variation", 0).size(300, 100);
        MaskBox box = MaskBox.of(rig.render("mask"));
        assertThat(box.width()).isCloseTo(92, within(4));
        assertThat(box.height()).isCloseTo(46, within(3));
    }

    @Test
    void oneUnwornFacetIsAPlane() {
        NodeRig rig = NodeRig.node("stone").set("facets", 1).set("roundness", 0).set("bumps", 0);
        Texture height = rig.render();
        double between = (Pictures.at(height, 24, 28, 0) + Pictures.at(height, 40, 36, 0)) / 2;
        assertThat(Pictures.at(height, 32, 32, 0)).isCloseTo(between, within(5e-4));
    }

    @Test
    void anotherSeedGivesAnotherOutline() {
        Texture first = NodeRig.node("stone").render("mask");
        assertThat(Pictures.stepsApart(
                        first, NodeRig.node("stone").set("seed", 1).render("mask")))
                .isEqualTo(32767);
    }
}
