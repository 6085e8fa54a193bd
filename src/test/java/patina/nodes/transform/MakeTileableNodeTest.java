package patina.nodes.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class MakeTileableNodeTest {
    private static NodeRig tileable(Texture image) {
        return NodeRig.node("make-tileable").input("image", image);
    }

    private static double meanOfColumns(Texture picture, int from, int count, int plane) {
        return IntStream.range(0, count * picture.height())
                .mapToDouble(i -> Pictures.at(picture, from + i % count, i / count, plane))
                .average()
                .orElseThrow();
    }

    @Test
    void theSeamClosesAndTheMiddleStays() {
        Texture slope = Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> (x + y) / 128.0);
        Texture result = tileable(slope).set("even-light", 0).render();
        for (int i = 0; i < 64; i++) {
            assertThat(Pictures.at(result, 0, i, 0)).isCloseTo(Pictures.at(result, 63, i, 0), within(0.02));
            assertThat(Pictures.at(result, i, 0, 0)).isCloseTo(Pictures.at(result, i, 63, 0), within(0.02));
        }
        assertThat(result.pixel(20, 40)).isEqualTo(slope.pixel(20, 40));
    }

    @Test
    void theBandIsAsBrightAsTheRestAtAnySharpness() {
        Texture noise = Pictures.random(96, 400, Channels.GREY, 1);
        Texture specks = Pictures.of(96, 400, Channels.GREY, (x, y, p) -> Math.pow(Pictures.at(noise, x, y, 0), 4));
        for (Texture image : new Texture[] {noise, specks}) {
            for (double sharpness : new double[] {0, 0.3, 1}) {
                Texture result = tileable(image).set("sharpness", sharpness).render();
                for (int left = 0; left < 96; left += 8) {
                    assertThat(meanOfColumns(result, left, 8, 0)).isCloseTo(Pictures.mean(image, 0), within(0.015));
                }
            }
        }
    }

    @Test
    void aSharpCutLeavesNoStepInUnevenLight() {
        Texture slope = Pictures.of(128, 4, Channels.GREY, (x, y, plane) -> x / 128.0);
        NodeRig rig = tileable(slope).set("even-light", 0);
        Expect.same(rig.set("sharpness", 1).render(), rig.set("sharpness", 0).render(), 32);
    }

    @Test
    void evenLightGivesBackTheSurfaceUpToTheEdges() {
        // Stripes under light that rises to the right in red, downwards in green, and is even in blue.
        Texture lit = Pictures.of(96, 192, Channels.RGB, (x, y, plane) -> {
            double along = plane == 0 ? (x + 0.5) / 96 : plane == 1 ? (y + 0.5) / 192 : 0.5;
            return (0.25 + 0.5 * along) * (y % 2 == 0 ? 0.75 : 1.25);
        });
        Texture result = tileable(lit).set("even-light", 1).set("width", 0.03).render();
        Expect.pixels(result, Channels.RGB, 200, (x, y, plane) -> y % 2 == 0 ? 0.375 : 0.625);
    }

    @Test
    void hiddenColourIsNotTakenForLight() {
        Texture cutOut =
                Pictures.of(64, 64, Channels.GREY_ALPHA, (x, y, plane) -> x < 32 ? (plane == 0 ? 0.3 : 1) : 1 - plane);
        Texture result = tileable(cutOut).set("even-light", 1).render();
        assertThat(Pictures.at(result, 30, 32, 0)).isCloseTo(0.3, within(0.002));
    }

    @Test
    void mendingOneAxisKeepsTheOtherSeamless() {
        Texture strip = Pictures.of(
                96, 96, Channels.GREY, (x, y, plane) -> 0.3 + x / 300.0 + 0.2 * Math.sin((y + x / 3.0) * Math.PI / 48));
        Expect.seamless(tileable(strip).set("axis", "x").render());
    }

    @Test
    void theCutGoesRoundPebblesAndLeavesNoGhosts() {
        Texture places = Pictures.random(8, 8, Channels.GREY, 5);
        // One disc in most cells of 32 pixels, each a little off its cell's centre.
        Texture pebbles = Pictures.of(256, 256, Channels.GREY, (x, y, plane) -> {
            double chance = Pictures.at(places, x / 32, y / 32, 0);
            return chance > 0.3 && Math.hypot(x % 32 - 12 - 8 * chance, y % 32 - 16) < 7 ? 1 : 0;
        });
        NodeRig rig = tileable(pebbles).set("even-light", 0);
        assertThat(ghostPixels(rig.render())).isZero();
        assertThat(ghostPixels(rig.set("sharpness", 0).render())).isGreaterThan(500);
    }

    @Test
    void thePatchKeepsRowsInStep() {
        // Five rows, so that a patch from half the picture away would put a joint on each brick.
        Texture rows = Pictures.of(40, 100, Channels.GREY, (x, y, plane) -> y % 20 < 4 ? 0.2 : 0.7);
        Texture result = tileable(rows).set("even-light", 0).render();
        Expect.pixels(result, Channels.GREY, 100, (x, y, plane) -> Pictures.at(rows, x, y, 0));
    }

    private static long ghostPixels(Texture picture) {
        return IntStream.range(0, picture.size().pixels())
                .filter(i -> Math.abs(Samples.toFloat(picture.plane(0)[i]) - 0.5) < 0.3)
                .count();
    }

    @Test
    void aFlatPictureStaysFlat() {
        Texture flat = Pictures.flat(70, 50, new Rgba(0, 0.3f, 1, 1));
        Expect.same(tileable(flat).render(), flat, 0);
    }
}
