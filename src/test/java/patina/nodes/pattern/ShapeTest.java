package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Texture;

class ShapeTest {
    private static final double SQUARED = 0.4 * 0.4;

    private static void assertArea(NodeRig shape, double area) {
        assertThat(Pictures.mean(shape.size(128, 128).render(), 0)).isCloseTo(area, within(0.001));
    }

    private static NodeRig shape(String form) {
        return NodeRig.node("shape").set("shape", form);
    }

    @Test
    void everyFigureHasItsArea() {
        assertArea(shape("disc"), Math.PI * SQUARED);
        assertArea(shape("disc").set("radius", "[0.4, 0.1]").set("angle", 30), Math.PI * 0.04);
        assertArea(shape("box").set("roundness", 0.5), 4 * SQUARED - (4 - Math.PI) * 0.04);
        assertArea(shape("ring"), Math.PI * SQUARED * (1 - 0.75 * 0.75));
        assertArea(shape("polygon"), 3 * SQUARED * Math.sin(Math.PI / 3));
        assertArea(shape("star").set("sides", 5), 5 * SQUARED * 0.5 * Math.sin(Math.PI / 5));
    }

    @Test
    void aSoftDiscIsAConeOrADome() {
        assertArea(shape("disc").set("softness", 1).set("profile", "linear"), Math.PI * SQUARED / 3);
        assertArea(shape("disc").set("softness", 1).set("profile", "round"), Math.PI * SQUARED * 2 / 3);
        assertArea(shape("disc").set("softness", 1).set("profile", "linear").set("falloff", 2), Math.PI * SQUARED / 6);
    }

    @Test
    void wrapsUnlessToldNotTo() {
        assertArea(shape("disc").set("center", 0), Math.PI * SQUARED);
        assertArea(shape("disc").set("center", 0).set("wrap", false), Math.PI * SQUARED / 4);
    }

    @Test
    void paintGoesOverTheImageByItsAlpha() {
        Texture under = Pictures.flat(32, 32, new Rgba(0, 0, 1, 0.5f));
        Texture painted = shape("disc")
                .set("color", "[1, 0, 0, 0.5]")
                .input("image", under)
                .render();
        assertThat(painted.pixel(0, 0)).isEqualTo(under.pixel(0, 0));
        assertThat(Pictures.at(painted, 16, 16, 0)).isCloseTo(2.0 / 3, within(1e-4));
        assertThat(Pictures.at(painted, 16, 16, 3)).isCloseTo(0.75, within(1e-4));
    }
}
