package patina.nodes.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The nodes that change each channel by its own value. */
class ToneNodesTest {
    private static final Texture NOISE = Pictures.random(13, 7, Channels.RGBA, 1);

    private static NodeRig on(String type, Texture image) {
        return NodeRig.node(type).input("image", image);
    }

    private static void assertChangesColors(NodeRig rig, DoubleUnaryOperator definition) {
        Expect.pixels(rig.render(), Channels.RGBA, 1, (x, y, plane) -> {
            double value = Pictures.at(NOISE, x, y, plane);
            return plane == 3 ? value : definition.applyAsDouble(value);
        });
    }

    @Test
    void adjustmentsChangeNothingAtTheirDefaults() {
        for (String type : List.of("levels", "curve", "hscb", "color-balance", "color-matrix")) {
            Expect.same(on(type, NOISE).render(), NOISE, 0);
        }
    }

    @Test
    void levelsStretchesThenBendsThenSqueezes() {
        NodeRig rig = on("levels", NOISE)
                .set("in-low", 0.2)
                .set("in-high", 0.7)
                .set("gamma", 0.5)
                .set("out-low", 0.9)
                .set("out-high", 0.1);
        assertChangesColors(rig, v -> 0.9 - 0.8 * Math.pow(Math.max(0, Math.min(1, (v - 0.2) / 0.5)), 2));
    }

    @Test
    void levelsWithNoInputRangeIsAStep() {
        assertChangesColors(on("levels", NOISE).set("in-low", 0.5).set("in-high", 0.5), v -> v > 0.5 ? 1 : 0);
    }

    @Test
    void automaticLevelsKeepsTheCastAndPerChannelRemovesIt() {
        NodeRig rig = on("levels", Pictures.of(2, 1, Channels.RGB, (x, y, plane) -> 0.2 + 0.2 * x + 0.1 * plane));
        Expect.pixels(rig.set("range", "automatic").render(), Channels.RGB, 3, (x, y, plane) -> x / 2.0 + plane / 4.0);
        Expect.pixels(rig.set("range", "per-channel").render(), Channels.RGB, 0, (x, y, plane) -> x);
    }

    @Test
    void automaticLevelsIgnoresClearPixelsAndLeavesAFlatPicture() {
        Texture image = Pictures.of(2, 1, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 ? 0.4 * x : x);
        Expect.same(on("levels", image).set("range", "automatic").render(), image, 0);
    }

    @Test
    void curveAppliesTheMainCurveBeforeAChannelsOwn() {
        NodeRig rig = on("curve", Pictures.flat(1, 1, Rgba.grey(0.2f)))
                .set("curve", "{'points': [[0, 1], [1, 0]]}")
                .set("green", "{'points': [[0, 0], [1, 0.5]]}")
                .set("alpha", "{'points': [[0, 0.3]]}");
        Expect.color(rig.render(), 0.8, 0.8, 0.8, 1);
        Expect.color(rig.set("per-channel", true).render(), 0.8, 0.4, 0.8, 0.3);
    }

    @Test
    void invertChangesOnlyTheChosenChannels() {
        assertChangesColors(on("invert", NOISE), v -> 1 - v);
        NodeRig grey = on("invert", Pictures.flat(1, 1, Rgba.grey(0.2f)));
        Expect.color(grey.set("channels", "green").render(), 0.2, 0.8, 0.2, 1);
        Expect.color(grey.set("channels", "alpha").render(), 0.2, 0.2, 0.2, 0);
    }

    @Test
    void posterizeGivesEachLevelAnEqualShare() {
        assertChangesColors(on("posterize", NOISE).set("steps", 4).set("antialias", false), v -> Math.floor(4 * v) / 3);
    }

    @Test
    void colorBalanceTintsOneBandAndKeepsItsBrightness() {
        Texture greys = Pictures.of(2, 1, Channels.GREY, (x, y, plane) -> 0.25 + 0.5 * x);
        Texture result = on("color-balance", greys).set("shadows-red", 0.8).render();
        assertThat(result.pixel(0, 0).red() - result.pixel(0, 0).blue()).isCloseTo(0.1f, within(1e-3f));
        assertThat(result.pixel(0, 0).luma()).isCloseTo(0.25f, within(1e-4f));
        assertThat(result.pixel(1, 0)).isEqualTo(greys.pixel(1, 0));
    }
}
