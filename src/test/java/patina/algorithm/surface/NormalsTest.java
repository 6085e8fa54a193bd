package patina.algorithm.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

class NormalsTest {
    private static final double TAU = 2 * Math.PI;

    private static Texture waves(int width, int height, double across, double down) {
        return Pictures.of(
                width,
                height,
                Channels.GREY,
                (x, y, plane) ->
                        0.5 + across * Math.sin(TAU * (x + 0.5) / width) + down * Math.sin(TAU * (y + 0.5) / height));
    }

    private static Texture normals(Texture heights, double strength) {
        return NodeRig.node("normal")
                .input("height", heights)
                .set("strength", strength)
                .render();
    }

    private static Texture tilted(double degrees) {
        double angle = Math.toRadians(degrees);
        return Pictures.flat(
                4, 4, new Rgba((float) (0.5 + Math.sin(angle) / 2), 0.5f, (float) (0.5 + Math.cos(angle) / 2), 1));
    }

    @Test
    void aFlatHeightExportsAs128And128And255() {
        for (String convention : List.of("opengl", "directx")) {
            Texture flat = NodeRig.node("normal")
                    .input("height", Pictures.flat(5, 3, Rgba.grey(0.3f)))
                    .set("convention", convention)
                    .render();
            assertThat(flat.planes().stream().map(plane -> Samples.toRange(plane[7], 255)))
                    .containsExactly(128, 128, 255);
        }
    }

    @Test
    void normalsFollowTheDerivativeAtAnySize() {
        for (Size size : List.of(new Size(64, 128), new Size(400, 100))) {
            Texture map = normals(waves(size.width(), size.height(), 0.2, 0.2), 10);
            for (int i = 0; i < 64; i++) {
                double right = 0.2 * 0.2 * TAU * Math.cos(TAU * (i + 0.5) / size.width());
                double down =
                        0.2 * 0.2 * TAU * Math.cos(TAU * (i + 0.5) / size.height()) * size.width() / size.height();
                double length = Math.sqrt(1 + right * right + down * down);
                assertThat(Pictures.at(map, i, i, 0)).isCloseTo(0.5 - right / length / 2, within(0.002));
                assertThat(Pictures.at(map, i, i, 1)).isCloseTo(0.5 + down / length / 2, within(0.002));
                assertThat(Pictures.at(map, i, i, 2)).isCloseTo(0.5 + 1 / length / 2, within(0.002));
            }
        }
    }

    @Test
    void greenIsHighAboveABumpForOpenGlAndBelowItForDirectX() {
        NodeRig rig = NodeRig.node("normal")
                .input("height", Pictures.of(64, 64, Channels.GREY, (x, y, p) -> x == 9 && y == 9 ? 1 : 0));
        assertThat(Pictures.at(rig.render(), 9, 8, 1)).isGreaterThan(0.6);
        assertThat(Pictures.at(rig.set("convention", "directx").render(), 9, 10, 1))
                .isGreaterThan(0.6);
    }

    @Test
    void flowRunsAlongTheContours() {
        Texture flow = NodeRig.node("normal")
                .input("height", waves(64, 64, 0.4, 0))
                .set("mode", "flow")
                .set("strength", 8)
                .render();
        assertThat(Pictures.at(flow, 0, 5, 0)).isCloseTo(0.5, within(1e-4));
        assertThat(Math.abs(Pictures.at(flow, 0, 5, 1) - 0.5)).isGreaterThan(0.1);
    }

    @Test
    void whatIsTransparentIsLow() {
        Texture hidden = Pictures.of(16, 16, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 ? x / 16.0 : 0);
        assertThat(Pictures.stepsApart(normals(hidden, 1), normals(Pictures.flat(16, 16, Rgba.BLACK), 1)))
                .isZero();
    }

    @Test
    void reorientingAddsAngles() {
        Texture blend = NodeRig.node("normal-blend")
                .input("base", tilted(20))
                .input("layer", tilted(35))
                .render();
        assertThat(Pictures.stepsApart(blend, tilted(55))).isLessThanOrEqualTo(3);
    }

    @Test
    void addingNormalsIsAddingHeights() {
        Texture blend = NodeRig.node("normal-blend")
                .input("base", normals(waves(32, 32, 0.2, 0), 20))
                .input("layer", normals(waves(32, 32, 0.1, 0.2), 20))
                .set("mode", "add")
                .render();
        assertThat(Pictures.stepsApart(blend, normals(waves(32, 32, 0.3, 0.2), 20)))
                .isLessThanOrEqualTo(8);
    }

    @Test
    void maskAndOpacityFadeTheLayer() {
        NodeRig rig = NodeRig.node("normal-blend").input("base", tilted(20)).input("layer", tilted(40));
        assertThat(Pictures.stepsApart(
                        rig.set("mode", "replace").set("opacity", 0.5).render(), tilted(30)))
                .isLessThanOrEqualTo(3);
        rig.input("mask", Pictures.flat(4, 4, Rgba.BLACK));
        for (String mode : List.of("reorient", "add", "replace")) {
            assertThat(Pictures.stepsApart(rig.set("mode", mode).render(), tilted(20)))
                    .isLessThanOrEqualTo(3);
        }
    }

    @Test
    void heightsComeBackFromTheirNormalsAtEvenAndOddSizes() {
        for (Size size : List.of(new Size(128, 128), new Size(101, 75), new Size(300, 40))) {
            Texture heights = waves(size.width(), size.height(), 0.25, 0.15);
            Texture back = NodeRig.node("normal-to-height")
                    .input("normal", normals(heights, 3))
                    .set("normalize", false)
                    .set("strength", 3)
                    .render();
            assertThat(Pictures.stepsApart(back, heights)).as("%s", size).isLessThan(Samples.ONE / 100);
        }
    }

    @Test
    void aFlatNormalMapBecomesMidGrey() {
        Texture back =
                NodeRig.node("normal-to-height").input("normal", tilted(0)).render();
        assertThat(Pictures.stepsApart(back, Pictures.flat(4, 4, Rgba.grey(0.5f))))
                .isZero();
    }
}
