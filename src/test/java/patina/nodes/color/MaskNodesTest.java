package patina.nodes.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The nodes that make masks. */
class MaskNodesTest {
    private static final Texture RAMP = Pictures.of(10, 3, Channels.GREY, (x, y, plane) -> (x + 0.5) / 10);

    private static NodeRig threshold(Texture image) {
        return NodeRig.node("threshold").input("image", image);
    }

    @Test
    void aPixelThatTheLevelRunsThroughGetsItsShare() {
        NodeRig rig = threshold(RAMP).set("level", 0.43);
        Expect.pixels(rig.render(), Channels.GREY, 12, (x, y, plane) -> x + 1 - 4.3);
        Expect.pixels(rig.set("antialias", false).render(), Channels.GREY, 0, (x, y, plane) -> x >= 4 ? 1 : 0);
    }

    @Test
    void aCliffThatCrossesNoLevelLeavesNoOutline() {
        Texture cliff = Pictures.of(10, 3, Channels.GREY, (x, y, plane) -> x < 5 ? 0 : 0.49);
        Expect.pixels(threshold(cliff).render(), Channels.GREY, 0, (x, y, plane) -> 0);
    }

    @Test
    void softnessIsTheWidthOfTheSlope() {
        NodeRig rig = threshold(RAMP).set("softness", 0.4);
        Expect.pixels(rig.render(), Channels.GREY, 2, (x, y, plane) -> ((x + 0.5) / 10 - 0.3) / 0.4);
        Expect.pixels(
                rig.set("select", "below").render(), Channels.GREY, 2, (x, y, plane) -> (0.7 - (x + 0.5) / 10) / 0.4);
    }

    @Test
    void aBandKeepsWhatIsNearTheLevel() {
        NodeRig rig = threshold(RAMP).set("select", "band").set("width", 0.4).set("antialias", false);
        Expect.pixels(rig.render(), Channels.GREY, 0, (x, y, plane) -> x >= 3 && x < 7 ? 1 : 0);
    }

    @Test
    void aValueAtTheLevelIsNotAboveIt() {
        Expect.color(threshold(Pictures.flat(2, 2, Rgba.BLACK)).set("level", 0).render(), 0, 0, 0, 1);
        Expect.color(threshold(Pictures.flat(2, 2, Rgba.WHITE)).set("level", 1).render(), 0, 0, 0, 1);
    }

    private static float selected(Rgba color, String compare, double tolerance) {
        NodeRig rig = NodeRig.node("select-color")
                .input("image", Pictures.flat(2, 2, color))
                .set("color", "#cc0000");
        return rig.set("compare", compare)
                .set("tolerance", tolerance)
                .render()
                .pixel(0, 0)
                .red();
    }

    @Test
    void selectColorIsHalfOnAtTheTolerance() {
        assertThat(selected(Rgba.hex(0xcc0000), "color", 0)).isEqualTo(1);
        assertThat(selected(Rgba.hex(0xff3333), "color", 0.2)).isCloseTo(0.5f, within(1e-3f));
        assertThat(selected(Rgba.hex(0x00cc00), "color", 0.2)).isZero();
    }

    @Test
    void selectingByHueFindsAColourInShadeButNotGrey() {
        assertThat(selected(Rgba.hex(0x330000), "hue", 0.1)).isEqualTo(1);
        assertThat(selected(Rgba.grey(0.17f), "hue", 0.1)).isZero();
        assertThat(selected(Rgba.grey(0.17f), "brightness", 0.1)).isEqualTo(1);
    }

    @Test
    void clearPixelsAreNotSelected() {
        assertThat(selected(Rgba.hex(0xcc0000).withAlpha(0), "color", 0.1)).isZero();
    }
}
