package patina.nodes.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.blur.convolution.Aperture;
import patina.algorithm.blur.convolution.Weights;
import patina.nodes.blur.NaiveConvolution;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Edge;
import patina.texture.Texture;

class LensBlurNodeTest {
    private static NodeRig lens(double radius, int width, int blades) {
        return NodeRig.node("lens-blur").set("radius", radius / width).set("blades", blades);
    }

    /** Counts 8 × 8 points of each pixel that are inside every side, or inside the circle. */
    private static Weights.Formula opening(double radius, int blades, double degrees) {
        double[][] normals = IntStream.range(0, blades)
                .mapToDouble(side -> Math.toRadians(degrees + 360 * (side + 0.5) / blades))
                .mapToObj(angle -> new double[] {Math.sin(angle), -Math.cos(angle)})
                .toArray(double[][]::new);
        double apothem = radius * Math.cos(Math.PI / Math.max(1, blades));
        return (x, y) -> {
            int count = 0;
            for (int i = 0; i < 64; i++) {
                double u = x + (i % 8 - 3.5) / 8;
                double v = y + (Math.floorDiv(i, 8) - 3.5) / 8;
                boolean inside = u * u + v * v <= radius * radius;
                for (double[] normal : normals) {
                    inside &= u * normal[0] + v * normal[1] <= apothem;
                }
                count += inside ? 1 : 0;
            }
            return count / 64.0;
        };
    }

    @Test
    void matchesItsDefinitionForEveryCommonParameter() {
        new NaiveConvolution(5, opening(4.5, 5, 20))
                .assertMatches(lens(4.5, 32, 5).set("rotation", 20), Scenes.ONE_LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"14.2, 0, 0", "17, 3, 100", "13, 6, -41"})
    void matchesItsDefinitionWithRunningSums(double radius, int blades, double degrees) {
        new NaiveConvolution(18, opening(radius, blades, degrees))
                .assertMatches(
                        lens(radius, 20, blades).set("rotation", degrees),
                        Scenes.blocks(20, 135),
                        Edge.CLAMP,
                        Scenes.ONE_LEVEL);
    }

    @Test
    void matchesItsDefinitionWhenItIsTransformed() {
        new NaiveConvolution(67, opening(66, 3, 10))
                .assertMatches(lens(66, 70, 3).set("rotation", 10), Scenes.blocks(70, 3), Scenes.ONE_LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.7", "4, 7.5", "7, 30.3", "16, 100"})
    void coversExactlyThePolygonsArea(int blades, double radius) {
        double area = blades * radius * radius * Math.sin(2 * Math.PI / blades) / 2;
        assertThat(new Aperture(blades, 33, 0).weights(radius, NodeRig.WORKERS).sum() / area)
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void fullRoundnessIsTheCircle() {
        Texture image = Scenes.blocks(40, 40);
        Texture round = lens(7, 40, 5).set("roundness", 1).input("image", image).render();
        assertThat(Pictures.stepsApart(
                        round, lens(7, 40, 0).input("image", image).render()))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void highlightsTurnASpotIntoAnEvenDiscOnAnUntouchedGround() {
        Texture got = lens(20, 61, 0)
                .set("highlights", 1)
                .input("image", Scenes.spot(61, 30, 30, 1, 0.1))
                .render();
        DoubleSummaryStatistics inside = Scenes.ring(got, 0, 17);
        DoubleSummaryStatistics outside = Scenes.ring(got, 23, 50);
        assertThat(inside.getMin()).isGreaterThan(0.6).isCloseTo(inside.getMax(), within(1e-3));
        assertThat(List.of(outside.getMin(), outside.getMax()))
                .allSatisfy(value -> assertThat(value).isCloseTo(0.1, within(1e-3)));
    }
}
