package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Texture;

class DistanceNodeTest {
    private static double wrapped(double offset, int period) {
        return Math.abs(offset - period * Math.rint(offset / period));
    }

    /** The signed distance into a disc that lies across both seams of a tile of 96 by 80. */
    private static double intoDisc(int x, int y) {
        return 25.3 - Math.hypot(wrapped(x - 4.2, 96), wrapped(y - 71.7, 80));
    }

    private static Texture disc() {
        return Pictures.of(96, 80, Channels.GREY, (x, y, plane) -> intoDisc(x, y) + 0.5);
    }

    private static Texture bruteForce(Texture mask, boolean bright, double reach) {
        int width = mask.width();
        int[] seeds = IntStream.range(0, mask.size().pixels())
                .filter(i -> (mask.plane(0)[i] >= 16384) == bright)
                .toArray();
        return Pictures.of(width, mask.height(), Channels.GREY, (x, y, plane) -> {
            double least = reach;
            for (int seed : seeds) {
                double dx = wrapped(x - seed % width, width);
                double dy = wrapped(y - seed / width, mask.height());
                least = Math.min(least, Math.sqrt(dx * dx + dy * dy));
            }
            return least / reach;
        });
    }

    @Test
    void distanceIsExactAcrossTheSeamsOnAnySize() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int width = trial % 25 == 0 ? 300 : 1 + random.nextInt(40);
            int height = 1 + random.nextInt(trial % 25 == 0 ? 6 : 40);
            double share = Math.pow(random.nextDouble(), 5);
            boolean outside = random.nextBoolean();
            float range = 0.05f + random.nextFloat();
            Texture mask = Pictures.of(
                    width,
                    height,
                    Channels.GREY,
                    (x, y, plane) -> ((random.nextDouble() < share) == outside ? 16384 : 16383) / 32767.0);
            Texture result = NodeRig.node("distance")
                    .input("image", mask)
                    .set("range", range)
                    .set("side", outside ? "outside" : "inside")
                    .render();
            assertThat(Pictures.stepsApart(result, bruteForce(mask, outside, range * width)))
                    .as("trial %d", trial)
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    void aRangeOfZeroLeavesOnlyTheSeedsBlack() {
        Texture result =
                NodeRig.node("distance").input("image", disc()).set("range", 0).render();
        assertThat(Pictures.stepsApart(
                        result, Pictures.of(96, 80, Channels.GREY, (x, y, plane) -> intoDisc(x, y) > 0 ? 0 : 1)))
                .isZero();
    }

    @Test
    void bothSidesGiveASignedField() {
        Texture result = NodeRig.node("distance")
                .input("image", disc())
                .set("range", 0.125)
                .set("side", "both")
                .render();
        Texture expected = Pictures.of(96, 80, Channels.GREY, (x, y, plane) -> 0.5 - intoDisc(x, y) / 24);
        assertThat(Pictures.stepsApart(result, expected)).isLessThan(Samples.ONE / 24 / 2);
    }

    @Test
    void aBevelFollowsASoftOutlineToAFractionOfAPixel() {
        Map.of("inside", 0.0, "both", 0.5, "outside", 1.0).forEach((side, outline) -> {
            Texture bevel = NodeRig.node("bevel")
                    .input("image", disc())
                    .set("width", 0.125)
                    .set("side", side)
                    .set("smoothing", 0)
                    .render();
            for (int y = 0; y < 80; y++) {
                for (int x = 0; x < 96; x++) {
                    double expected = Math.max(0, Math.min(1, outline + intoDisc(x, y) / 12));
                    double pixels = Math.abs(intoDisc(x, y)) > 2 ? 0.15 : 0.5;
                    assertThat(Pictures.at(bevel, x, y, 0)).isCloseTo(expected, within(pixels / 12));
                }
            }
        });
    }

    @Test
    void theProfileShapesTheSlope() {
        NodeRig rig =
                NodeRig.node("bevel").input("image", disc()).set("width", 0.125).set("smoothing", 0);
        Texture straight = rig.render();
        Texture expected = Pictures.of(96, 80, Channels.GREY, (x, y, plane) -> 2 * Pictures.at(straight, x, y, 0));
        assertThat(Pictures.stepsApart(
                        rig.set("profile", "{'points': [[0, 0], [0.5, 1]]}").render(), expected))
                .isLessThanOrEqualTo(2);
    }
}
