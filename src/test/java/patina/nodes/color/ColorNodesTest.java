package patina.nodes.color;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The nodes that mix or rearrange channels. */
class ColorNodesTest {
    private static final Rgba ORANGE = new Rgba(0.8f, 0.4f, 0.2f, 0.5f);

    private static NodeRig on(String type, Rgba color) {
        return NodeRig.node(type).input("image", Pictures.flat(3, 2, color));
    }

    @Test
    void gradientMapPicksAColourByBrightnessAndMultipliesAlpha() {
        String ramp = "{'stops': [[0, '#ff000000'], [1, '#0000ff']]}";
        Expect.color(
                on("gradient-map", Rgba.grey(0.25f))
                        .set("gradient", ramp)
                        .version(1)
                        .render(),
                0.75,
                0,
                0.25,
                0.25);
        double luma = 0.2126 * 0.8 + 0.7152 * 0.4 + 0.0722 * 0.2;
        Expect.color(on("gradient-map", ORANGE).set("gradient", ramp).render(), 0, 0, 1, luma / 2);
    }

    @Test
    void gradientMapCanLookEachChannelUpApart() {
        NodeRig rig = on("gradient-map", ORANGE).set("gradient", "{'stops': [[0, '#ff0000'], [1, '#00ffff']]}");
        Expect.color(rig.set("source", "per-channel").render(), 0.2, 0.4, 0.2, 0.5);
    }

    @Test
    void colorRemapAddsThreeGradients() {
        NodeRig rig = on("color-remap", ORANGE)
                .set("red", "{'stops': [[0, '#000000'], [1, '#0000ff']]}")
                .set("green", "{'stops': [[0, '#000000'], [1, '#ff0000']]}")
                .set("blue", "{'stops': [[0, '#000000'], [1, '#ffff00']]}");
        Expect.color(rig.render(), 0.6, 0.2, 0.8, 0.5);
    }

    @Test
    void hueTurnsTheWheelAtFullStrength() {
        Expect.color(on("hscb", Rgba.hex(0xff0000)).set("hue", 60).render(), 1, 1, 0, 1);
        Expect.color(on("hscb", ORANGE).set("hue", 120).render(), 0.2, 0.8, 0.4, 0.5);
        Expect.color(on("hscb", new Rgba(0.3f, 0.3f, 0.3f, 1)).set("hue", 77).render(), 0.3, 0.3, 0.3, 1);
    }

    @Test
    void contrastPivotsOnMidGreyBeforeBrightness() {
        Expect.color(
                on("hscb", ORANGE).set("contrast", 1.5).set("brightness", 0.5).render(), 0.475, 0.175, 0.025, 0.5);
    }

    @Test
    void noSaturationLeavesTheLuma() {
        Expect.color(on("hscb", Rgba.hex(0x00ff00)).set("saturation", 0).render(), 0.7152, 0.7152, 0.7152, 1);
    }

    @Test
    void colorMatrixWeighsEveryChannelAndAddsTheOffset() {
        String matrix = "[[0, 0, 1, 0, 0], [0.5, 0.5, 0, 0, 0], [0, 0, 0, -1, 1.2], [1, 0, 0, 0, 0]]";
        Expect.color(on("color-matrix", ORANGE).set("matrix", matrix).render(), 0.2, 0.6, 0.7, 0.8);
        Expect.color(on("color-matrix", Rgba.grey(0.4f)).set("matrix", matrix).render(), 0.4, 0.4, 0.2, 0.4);
    }

    @Test
    void eachGreyscaleMethodFollowsItsDefinition() {
        Map.of("luma", 0.4706, "average", 1.4 / 3, "lightness", 0.5, "max", 0.8, "min", 0.2, "weights", 0.6)
                .forEach((method, grey) -> Expect.color(
                        on("greyscale", ORANGE)
                                .set("method", method)
                                .set("red", 1)
                                .set("green", 0)
                                .set("blue", -1)
                                .render(),
                        grey,
                        grey,
                        grey,
                        0.5));
    }

    @Test
    void combineUndoesSplit() {
        Texture image = Pictures.random(5, 4, Channels.RGBA, 1);
        NodeRig combine = NodeRig.node("combine");
        for (String channel : List.of("red", "green", "blue", "alpha")) {
            combine.input(channel, NodeRig.node("split").input("image", image).render(channel));
        }
        Expect.same(combine.render(), image, 0);
    }

    @Test
    void missingChannelsTakeTheirLevels() {
        Expect.color(NodeRig.node("combine").set("green-level", 0.3).render(), 0, 0.3, 0, 1);
        Expect.color(on("split", Rgba.BLACK).render("alpha"), 1, 1, 1, 1);
    }

    @Test
    void tintBlendsItsColourThroughTheMaskAndKeepsAlpha() {
        NodeRig rig = on("tint", ORANGE).set("color", "[0.5, 1, 0]");
        Expect.color(rig.render(), 0.4, 0.4, 0, 0.5);
        Expect.color(rig.input("mask", Pictures.flat(3, 2, Rgba.grey(0.5f))).render(), 0.6, 0.4, 0.1, 0.5);
    }

    @Test
    void eachAlphaModeFollowsItsDefinition() {
        NodeRig rig = on("alpha", ORANGE).input("mask", Pictures.flat(3, 2, Rgba.grey(0.6f)));
        Expect.color(rig.render(), 0.8, 0.4, 0.2, 0.6);
        Expect.color(rig.set("mode", "multiply").render(), 0.8, 0.4, 0.2, 0.3);
        Expect.color(rig.set("mode", "flatten").set("background", "#ffffff").render(), 0.9, 0.7, 0.6, 1);
        Expect.color(rig.set("mode", "remove").render(), 0.8, 0.4, 0.2, 1);
        Expect.color(rig.set("mode", "premultiply").render(), 0.4, 0.2, 0.1, 0.5);
        Expect.color(rig.set("mode", "unpremultiply").render(), 1, 0.8, 0.4, 0.5);
    }

    @Test
    void gradientMapWeightsItsStopsByAlpha() {
        Texture mapped = NodeRig.node("gradient-map")
                .input("image", Pictures.flat(2, 2, Rgba.grey(0.5f)))
                .set("gradient", "{'stops': [[0, [1, 0, 0, 0.75]], [1, [0, 0, 1, 0.25]]]}")
                .render();
        Expect.color(mapped, 0.75, 0, 0.25, 0.5);
    }
}
