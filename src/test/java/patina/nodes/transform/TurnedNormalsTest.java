package patina.nodes.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.json.Json;
import patina.json.JsonReader;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** A moved normal map must lean as the normals of the moved height do. */
class TurnedNormalsTest {
    private static final int WIDTH = 160;
    private static final int HEIGHT = 112;
    private static final Texture HILLS = waves(1, 2, 2, -1);
    private static final Texture PUSH = waves(1, 0, 1, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    transform        | image | angle=30
                    transform        | image | angle=90
                    transform        | image | angle=-50 scale=[-0.4,1.5] skew=0.5
                    transform        | image | scale=0.5 edge=mirror
                    mirror           | image | axis=both
                    mirror           | image | axis=angled
                    kaleidoscope     | image | count=3 scale=0.7
                    polar            | image | mode=to-rings
                    polar            | image | mode=from-rings
                    twirl            | image | angle=150
                    bulge            | image | amount=4
                    warp             | image | strength=0.4 angle=90
                    directional-warp | image | distance=0.6 angle=20
                    distort          | image | strength=[0.3,-0.3]
                    repeat           | image | count=2 angle=100 mode=normal
                    paste            | layer | angle=120 scale=[-0.9,0.6]
                    tile-sampler     | stamp | count=2 mode=over rotation-random=180 mirror-random=true
                    scatter          | stamp | count=4 mode=over size=[0.7,0.5] size-random=0 brightness-random=0
                    """)
    void normalsLeanAsTheMovedHeightSlopes(String type, String input, String settings) {
        Texture movedHeight =
                rig(type, settings, Rgba.BLACK).input(input, HILLS).render();
        for (String convention : List.of("opengl", "directx")) {
            Texture expected = normalsOf(movedHeight, convention);
            NodeRig rig = rig(type, settings, new Rgba(0.5f, 0.5f, 1, 1)).input(input, normalsOf(HILLS, convention));
            double unturned = agreement(rig.render(), expected);
            Texture turned = rig.set("vectors", convention).render();

            // Along a fold, a tear or an outline, the moved height has slopes that no normal map had.
            assertThat(agreement(turned, expected)).isGreaterThan(0.85);
            assertThat(unturned).isLessThan(0.7);
            assertUnitLength(turned);
        }
    }

    @ParameterizedTest
    @CsvSource({"pixelate, columns=5", "make-tileable, sharpness=0"})
    void mixedNormalsHaveUnitLength(String type, String settings) {
        assertUnitLength(rig(type, settings, Rgba.BLACK)
                .input("image", normalsOf(HILLS, "opengl"))
                .set("vectors", "opengl")
                .render());
    }

    @Test
    void scalingKeepsTheSteepness() {
        NodeRig rig = NodeRig.node("transform")
                .input("image", Pictures.flat(16, 16, new Rgba(0.8f, 0.5f, 0.9f, 1)))
                .set("scale", 0.25)
                .set("angle", 90);
        Expect.color(rig.set("vectors", "opengl").render(), 0.5, 0.2, 0.9, 1);
        Expect.color(rig.set("vectors", "directx").render(), 0.5, 0.8, 0.9, 1);
    }

    @Test
    void whatLiesBeyondABorderIsLevel() {
        NodeRig rig = NodeRig.node("transform")
                .input("image", normalsOf(HILLS, "opengl"))
                .set("offset", 2)
                .set("vectors", "opengl");
        Expect.color(rig.set("edge", "border").render(), 0.5, 0.5, 1, 1);
        Expect.color(rig.set("edge", "clamp").render(), 0.5, 0.5, 1, 1);
    }

    private static NodeRig rig(String type, String settings, Rgba base) {
        NodeRig rig = NodeRig.node(type);
        for (String setting : settings.split(" ", -1)) {
            String[] parts = setting.split("=", 2);
            boolean word = parts[1].matches("[a-z-]+") && !parts[1].equals("true");
            rig.set(parts[0], word ? Json.of(parts[1]) : JsonReader.parse(parts[1]));
        }
        return switch (type) {
            case "warp" -> rig.input("height", PUSH);
            case "directional-warp" -> rig.input("amount", PUSH);
            case "distort" -> rig.input("map", PUSH);
            case "paste" -> rig.input("base", Pictures.flat(WIDTH, HEIGHT, base));
            case "scatter", "tile-sampler" -> rig.input("background", Pictures.flat(WIDTH, HEIGHT, base));
            default -> rig;
        };
    }

    private static Texture waves(int across, int down, int moreAcross, int moreDown) {
        return Pictures.of(WIDTH, HEIGHT, Channels.GREY, (x, y, plane) -> {
            double u = 2 * Math.PI * x / WIDTH;
            double v = 2 * Math.PI * y / HEIGHT;
            return 0.5 + 0.2 * Math.sin(across * u + down * v) + 0.2 * Math.sin(moreAcross * u + moreDown * v);
        });
    }

    private static Texture normalsOf(Texture height, String convention) {
        return NodeRig.node("normal")
                .input("height", height)
                .set("strength", 8)
                .set("convention", convention)
                .render();
    }

    /** Of the pixels that slope in both, the share whose directions are within five degrees. */
    private static double agreement(Texture actual, Texture expected) {
        int sloping = 0;
        int agreeing = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                double[] a = {Pictures.at(actual, x, y, 0) - 0.5, Pictures.at(actual, x, y, 1) - 0.5};
                double[] b = {Pictures.at(expected, x, y, 0) - 0.5, Pictures.at(expected, x, y, 1) - 0.5};
                double lengths = Math.hypot(a[0], a[1]) * Math.hypot(b[0], b[1]);
                if (lengths > 0.002) {
                    sloping++;
                    agreeing += (a[0] * b[0] + a[1] * b[1]) / lengths > Math.cos(Math.toRadians(5)) ? 1 : 0;
                }
            }
        }
        assertThat(sloping).isGreaterThan(WIDTH * HEIGHT / 4);
        return (double) agreeing / sloping;
    }

    private static void assertUnitLength(Texture normals) {
        double worst = 0;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                Rgba n = normals.pixel(x, y);
                double length = Math.hypot(Math.hypot(n.red() - 0.5, n.green() - 0.5), n.blue() - 0.5) * 2;
                worst = Math.max(worst, Math.abs(length - 1));
            }
        }
        assertThat(worst).isLessThan(2e-4);
    }
}
