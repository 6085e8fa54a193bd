package patina.nodes.combine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class CombineNodesTest {
    private static final Texture RED = Pictures.flat(16, 16, Rgba.hex(0xff0000));
    private static final Texture BLACK = Pictures.flat(16, 16, Rgba.BLACK);
    private static final Texture WHITE = Pictures.flat(16, 16, Rgba.WHITE);
    private static final Texture RAMP = Pictures.of(16, 16, Channels.GREY, (x, y, plane) -> (x + 0.5) / 16);

    @Test
    void heightBlendShowsTheHigherSurface() {
        NodeRig rig = NodeRig.node("height-blend")
                .input("base", BLACK)
                .input("layer", RED)
                .input("base-height", Pictures.flat(16, 16, Rgba.grey(0.5f)))
                .input("layer-height", RAMP)
                .set("offset", 0.25);
        Expect.pixels(rig.render("mask"), Channels.GREY, 8, (x, y, plane) -> x < 4 ? 0 : 1);
        Expect.pixels(rig.render(), Channels.RGB, 8, (x, y, plane) -> x >= 4 && plane == 0 ? 1 : 0);
        Expect.pixels(rig.render("height"), Channels.GREY, 1, (x, y, plane) -> Math.max(0.5, (x + 0.5) / 16 + 0.25));
    }

    @Test
    void aBlackMaskHidesTheLayerOfAHeightBlend() {
        NodeRig rig = NodeRig.node("height-blend")
                .input("base", RAMP)
                .input("layer", WHITE)
                .input("mask", BLACK);
        Expect.same(rig.render(), RAMP, 0);
    }

    @Test
    void pasteShrinksTheLayerIntoPlace() {
        Texture result =
                NodeRig.node("paste").input("base", BLACK).input("layer", RAMP).render();
        Expect.pixels(
                result,
                Channels.GREY,
                1,
                (x, y, plane) -> Math.min(x, y) < 4 || Math.max(x, y) >= 12 ? 0 : (x - 3.5) / 8);
    }

    @Test
    void pasteWrapsRoundTheEdgesUnlessToldNotTo() {
        NodeRig rig =
                NodeRig.node("paste").input("base", BLACK).input("layer", WHITE).set("center", 0);
        Expect.pixels(rig.render(), Channels.GREY, 0, (x, y, plane) -> (x + 4) % 16 < 8 && (y + 4) % 16 < 8 ? 1 : 0);
        Expect.pixels(rig.set("wrap", false).render(), Channels.GREY, 0, (x, y, plane) -> x < 4 && y < 4 ? 1 : 0);
    }

    @Test
    void aTurnedPasteCoversItsOwnArea() {
        NodeRig rig = NodeRig.node("paste")
                .input("base", BLACK)
                .input("layer", WHITE)
                .set("angle", 30)
                .set("center", 0.9);
        assertThat(Pictures.mean(rig.render(), 0)).isCloseTo(0.25, within(0.002));
    }

    @Test
    void switchHandsOnTheChosenInputOrElseTheFirst() {
        NodeRig rig = NodeRig.node("switch").input("a", BLACK).input("c", RED);
        assertThat(rig.set("index", 3).render()).isSameAs(RED);
        assertThat(rig.set("index", 2).render()).isSameAs(BLACK);
    }

    @Test
    void aSelectorSharesItsRangeAmongTheConnectedInputs() {
        Texture result = NodeRig.node("switch")
                .input("a", WHITE)
                .input("d", RED)
                .input("selector", RAMP)
                .render();
        Expect.pixels(result, Channels.RGB, 8, (x, y, plane) -> x < 8 || plane == 0 ? 1 : 0);
    }

    @Test
    void weightedSumClipsOnlyTheTotal() {
        NodeRig rig = NodeRig.node("weighted-sum")
                .input("a", RAMP)
                .input("b", RAMP)
                .set("normalize", false)
                .set("a-weight", 4)
                .set("b-weight", -4)
                .set("b-offset", "[0.0625, 0]")
                .set("color", "[0.5, 0.5, 0.5]");
        Expect.pixels(rig.render(), Channels.GREY, 4, (x, y, plane) -> x == 0 ? 0 : 0.75);
    }

    @Test
    void weightedSumIsAMeanByDefault() {
        NodeRig rig =
                NodeRig.node("weighted-sum").input("a", WHITE).input("c", RED).set("c-weight", 3);
        Expect.color(rig.render(), 1, 0.25, 0.25, 1);
    }
}
