package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class PathTest {
    private static final String SQUARE = "[0.2, 0.2], [0.8, 0.2], [0.8, 0.8], [0.2, 0.8]";

    private static NodeRig path(String points) {
        return NodeRig.node("path").set("points", "[" + points + "]").size(53, 53);
    }

    private static double area(NodeRig path) {
        return Pictures.mean(path.render(), 0);
    }

    @Test
    void eachPixelHoldsTheAreaThatIsCovered() {
        Texture wedge = path("[0, 0], [1, 0], [0, 1]").size(4, 1).render();
        Texture expected = Pictures.of(4, 1, Channels.GREY, (x, y, plane) -> 1 - (x + 0.5) / 4);
        assertThat(Pictures.stepsApart(wedge, expected)).isZero();
    }

    @Test
    void whatLeavesTheTileComesBackUnlessToldNotTo() {
        NodeRig corner = path("[-0.1, -0.2], [0.3, -0.2], [0.3, 0.3], [-0.1, 0.3]");
        assertThat(area(corner)).isCloseTo(0.2, within(1e-5));
        assertThat(area(corner.set("wrap", false))).isCloseTo(0.09, within(1e-5));
    }

    @Test
    void goingRoundTwiceFillsOnceOrNotAtAll() {
        assertThat(area(path(SQUARE + "," + SQUARE))).isCloseTo(0.36, within(1e-5));
        assertThat(area(path(SQUARE + "," + SQUARE).set("fill-rule", "even-odd")))
                .isZero();
    }

    @Test
    void aHoleIsCutOut() {
        NodeRig pierced = path(SQUARE).set("hole", true).set("hole-points", "[[0.3, 0.3], [0.7, 0.3], [0.3, 0.7]]");
        assertThat(area(pierced)).isCloseTo(0.36 - 0.08, within(1e-5));
    }

    @Test
    void aStrokeIsAsLargeAsItsLengthTimesItsWidth() {
        NodeRig line = path(SQUARE).set("style", "stroke").set("corners", "sharp");
        assertThat(area(line)).isCloseTo(2.4 * 0.02, within(1e-4));
        assertThat(area(line.set("closed", false))).isCloseTo(1.8 * 0.02, within(1e-4));
        assertThat(area(line.set("dash-spacing", 0.1).set("dash-duty", 0.25))).isCloseTo(0.45 * 0.02, within(1e-4));
    }

    @Test
    void aSplineBulgesBetweenItsPoints() {
        // Halfway along a side of a square, a Catmull-Rom spline is an eighth of the side further out.
        Texture round = path(SQUARE).set("smooth", true).size(200, 200).render();
        assertThat(Pictures.at(round, 100, 26, 0)).isEqualTo(1);
        assertThat(Pictures.at(round, 100, 24, 0)).isZero();
    }

    @Test
    void tooFewPointsDrawNothing() {
        assertThat(area(path("[0.2, 0.2], [0.7, 0.9]"))).isZero();
        assertThat(area(path("[0.5, 0.5]").set("style", "stroke").set("dash-spacing", 0.1)))
                .isZero();
    }
}
