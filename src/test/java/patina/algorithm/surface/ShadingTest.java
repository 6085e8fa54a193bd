package patina.algorithm.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.json.Json;
import patina.node.Values;
import patina.nodes.surface.LightNode;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Point;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

class ShadingTest {
    /** A ridge at x = 100 and a crease on the seam, with even slopes between them. */
    private static final Texture ROOF =
            Pictures.of(200, 8, Channels.GREY, (x, y, plane) -> 1 - Math.abs(x - 100) / 100.0);

    private static final Texture GREY = Pictures.flat(40, 20, Rgba.grey(0.5f));

    private static NodeRig bareLamp() {
        return NodeRig.node("light")
                .input("image", GREY)
                .set("ambient", "#000000")
                .set("specular", 0);
    }

    @Test
    void onlyHollowsAreOccluded() {
        Texture shade = NodeRig.node("occlusion")
                .input("height", ROOF)
                .set("depth", 0.5)
                .render();
        assertThat(Pictures.at(shade, 100, 0, 0)).isEqualTo(1);
        assertThat(Pictures.at(shade, 50, 0, 0)).isCloseTo(1, within(0.002));
        // Between walls of 45 degrees, the sine of the horizon averages one half over all directions.
        assertThat(Pictures.at(shade, 0, 0, 0)).isCloseTo(0.5, within(0.05));
    }

    @Test
    void shadeFadesAwayFromAWallAndSparesItsTop() {
        Texture wall = Pictures.of(400, 4, Channels.GREY, (x, y, plane) -> x < 200 ? 0 : 1);
        Texture shade = NodeRig.node("occlusion").input("height", wall).render();
        double[] floor = IntStream.range(0, 100)
                .mapToDouble(x -> Pictures.at(shade, x, 0, 0))
                .toArray();
        assertThat(floor).isSorted().endsWith(1);
        assertThat(floor[0]).isLessThan(0.7);
        assertThat(Pictures.at(shade, 200, 0, 0)).isEqualTo(1);
    }

    @Test
    void curvatureIsTheChangeOfSlopeAtRidgesAndCreases() {
        NodeRig rig = NodeRig.node("curvature")
                .input("height", ROOF)
                .set("radius", 0.05)
                .set("strength", 5);
        double change = 5 * 2 * 0.02 / 0.5;
        assertThat(Pictures.at(rig.render("convex"), 100, 0, 0)).isCloseTo(change, within(0.02));
        assertThat(Pictures.at(rig.render("concave"), 0, 0, 0)).isCloseTo(change, within(0.02));
        assertThat(Pictures.at(rig.render("concave"), 100, 0, 0)).isZero();
        assertThat(Pictures.at(rig.render(), 50, 0, 0)).isCloseTo(0.5, within(0.001));
        assertThat(Pictures.at(rig.render(), 0, 0, 0)).isCloseTo(0.5 - change / 2, within(0.01));
    }

    @Test
    void sunlightFollowsLambertsLaw() {
        NodeRig rig = bareLamp().set("elevation", 30).set("angle", -90);
        assertThat(Pictures.mean(rig.render(), 0)).isCloseTo(0.25, within(1e-3));
        rig.input("normal", Pictures.flat(40, 20, new Rgba(0.5f, 0.5f + (float) Math.sqrt(3) / 4, 0.75f, 1)));
        assertThat(Pictures.mean(rig.render(), 0)).isCloseTo(0.5, within(1e-3));
        assertThat(Pictures.mean(rig.set("convention", "directx").render(), 0)).isZero();
    }

    @Test
    void aHighlightFollowsTheHalfWayVector() {
        NodeRig rig = bareLamp()
                .input("image", Pictures.flat(4, 4, Rgba.BLACK))
                .set("specular", 1)
                .set("elevation", 50)
                .set("shininess", 8);
        assertThat(Pictures.mean(rig.render(), 0)).isCloseTo(Math.pow(Math.cos(Math.toRadians(20)), 8), within(1e-3));
    }

    @Test
    void aPointLampObeysTheInverseSquareLaw() {
        Texture lit = bareLamp()
                .set("mode", "point")
                .set("position", "[0.25, 0.5]")
                .set("height", 0.5)
                .set("falloff", 1)
                .render();
        Texture expected = Pictures.of(
                40,
                20,
                Channels.GREY,
                (x, y, plane) -> 0.5 * Math.pow(20 / Math.hypot(20, Math.hypot(x - 9.5, y - 9.5)), 3));
        assertThat(Pictures.stepsApart(lit, expected)).isLessThanOrEqualTo(2);
    }

    @Test
    void aSpotLightsOnlyItsCone() {
        Texture lit = bareLamp()
                .set("mode", "spot")
                .set("position", 0.5)
                .set("target", "[0.75, 0.5]")
                .set("cone", 30)
                .render();
        assertThat(Pictures.at(lit, 30, 10, 0)).isGreaterThan(0.3);
        assertThat(Pictures.at(lit, 20, 10, 0)).isZero();
    }

    @Test
    void handlesGoWhereTheyAreDragged() {
        LightNode light = new LightNode();
        Size size = new Size(300, 200);
        for (String mode : List.of("directional", "point", "spot")) {
            Values values = Values.DEFAULTS.withJson(light.findParam("mode").orElseThrow(), Json.of(mode));
            for (int i = 0; i < light.handles(values, size).size(); i++) {
                Values dragged = light.handles(values, size).get(i).dragTo().apply(new Point(0.6f, 0.3f));
                Point at = light.handles(dragged, size).get(i).at();
                assertThat(Math.hypot(at.x() - 0.6, at.y() - 0.3)).as(mode).isLessThan(1e-4);
            }
        }
    }
}
