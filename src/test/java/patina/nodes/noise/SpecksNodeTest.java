package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class SpecksNodeTest {
    private static NodeRig discs() {
        return NodeRig.node("specks").set("roughness", 0).set("stretch", 0).set("clustering", 0);
    }

    @Test
    void aSmoothSpeckIsAHemisphereOnAWideTexture() {
        NodeRig one = discs().size(200, 50)
                .set("count", 1)
                .set("radius", 0.1)
                .set("size-random", 0)
                .set("softness", 1);
        double area = Math.PI * 20 * 20;
        assertThat(Pictures.mean(one.render("mask"), 0) * 200 * 50).isCloseTo(area, within(5.0));
        assertThat(Pictures.mean(one.render("height"), 0) * 200 * 50).isCloseTo(area * 2 / 3, within(10.0));
    }

    @Test
    void radiiFollowThePowerLaw() {
        // With a density in proportion to r⁻³ from a to b, the mean of r² is 2 ln(b / a) / (a⁻² - b⁻²).
        double meanSquare = 2 * Math.log(10) / (Math.pow(0.001, -2) - Math.pow(0.01, -2));
        double covered = 1 - Math.exp(-8000 * Math.PI * meanSquare);
        Texture mask = discs().size(512, 512)
                .set("count", 8000)
                .set("radius", 0.01)
                .set("size-random", 0.9)
                .set("exponent", 2)
                .render("mask");
        assertThat(Pictures.mean(mask, 0)).isCloseTo(covered, within(0.1 * covered));
    }

    @Test
    void aDensityMapKeepsWholeSpecksByTheirCentres() {
        Texture left = Pictures.of(100, 100, Channels.GREY, (x, y, plane) -> x < 50 ? 1 : 0);
        Texture kept = discs().input("density-map", left)
                .set("radius", 0.05)
                .set("size-random", 0)
                .render("mask");
        assertThat(Pictures.at(kept, 51, 30, 0)).isEqualTo(1);
        assertThat(IntStream.range(0, 100)
                        .mapToDouble(y -> Pictures.at(kept, 56, y, 0))
                        .sum())
                .isZero();
    }

    @Test
    void clusteringMakesNeighbouringPlacesAlike() {
        NodeRig rig = discs().size(128, 128).set("radius", 0.005).set("size-random", 0);
        assertThat(Statistics.correlation(rig.render("mask"), 5, 0)).isCloseTo(0, within(0.04));
        assertThat(Statistics.correlation(rig.set("clustering", 1).render("mask"), 5, 0))
                .isGreaterThan(0.2);
    }
}
