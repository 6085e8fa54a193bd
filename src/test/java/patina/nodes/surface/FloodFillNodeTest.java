package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class FloodFillNodeTest {
    private static NodeRig fill(Texture mask) {
        return NodeRig.node("flood-fill").input("image", mask);
    }

    /** Six by six anti-aliased discs, some of them across the seams. */
    private static Texture discs(int side) {
        return Pictures.of(
                side,
                side,
                Channels.GREY,
                (x, y, plane) -> 0.5
                        + side
                                / 6.0
                                * (0.37
                                        - Math.hypot(
                                                ((x + 0.5) * 6 / side + 0.3) % 1 - 0.5,
                                                ((y + 0.5) * 6 / side + 0.4) % 1 - 0.5)));
    }

    private static List<Integer> naiveIsland(Texture mask, int first, boolean[] seen) {
        int width = mask.width();
        List<Integer> island = new ArrayList<>(List.of(first));
        seen[first] = true;
        for (int next = 0; next < island.size(); next++) {
            int at = island.get(next);
            int row = at - at % width;
            for (int near : new int[] {
                row + (at + 1) % width,
                row + (at + width - 1) % width,
                (at + width) % seen.length,
                Math.floorMod(at - width, seen.length)
            }) {
                if (!seen[near] && mask.plane(0)[near] > 16383) {
                    seen[near] = true;
                    island.add(near);
                }
            }
        }
        return island;
    }

    @Test
    void islandsMatchANaiveFillAcrossTheSeams() {
        Random random = new Random(2);
        for (int trial = 0; trial < 80; trial++) {
            Texture mask = Pictures.random(1 + random.nextInt(24), 1 + random.nextInt(24), Channels.GREY, trial);
            Texture source = Pictures.random(mask.width(), mask.height(), Channels.GREY, -trial - 1);
            Texture means =
                    fill(mask).input("source", source).set("mode", "average").render();
            boolean[] seen = new boolean[mask.size().pixels()];
            for (int first = 0; first < seen.length; first++) {
                if (!seen[first] && mask.plane(0)[first] > 16383) {
                    List<Integer> island = naiveIsland(mask, first, seen);
                    double mean = island.stream()
                            .mapToInt(at -> source.plane(0)[at])
                            .average()
                            .orElseThrow();
                    island.forEach(at -> assertThat((double) means.plane(0)[at]).isCloseTo(mean, within(0.6)));
                }
            }
        }
    }

    @Test
    void eachIslandAndItsSoftRimGetOneValue() {
        Texture mask = discs(120);
        Texture result = fill(mask).render();
        Map<Integer, Short> values = new HashMap<>();
        for (int at = 0; at < 120 * 120; at++) {
            short value = result.plane(0)[at];
            int disc = (at % 120 + 6) / 20 % 6 + 6 * ((at / 120 + 8) / 20 % 6);
            assertThat(value).isEqualTo(mask.plane(0)[at] == 0 ? 0 : values.computeIfAbsent(disc, key -> value));
        }
        assertThat(values.values()).hasSize(36).doesNotHaveDuplicates().doesNotContain((short) 0);
    }

    @Test
    void versionOnesRandomValuesMostlySurviveAChangeOfSizeButNotOfSeed() {
        Texture small = fill(discs(120)).version(1).render();
        Texture large = fill(discs(600)).version(1).render();
        Texture reseeded = fill(discs(120)).version(1).set("seed", 1).render();
        int kept = 0;
        for (int disc = 0; disc < 36; disc++) {
            int x = disc % 6 * 20 + 4;
            int y = disc / 6 * 20 + 2;
            kept += small.pixel(x, y).equals(large.pixel(5 * x, 5 * y)) ? 1 : 0;
            assertThat(reseeded.pixel(x, y)).isNotEqualTo(small.pixel(x, y));
        }
        assertThat(kept).isGreaterThanOrEqualTo(35);
    }

    @Test
    void aGradientRunsFromEndToEndOfAnIslandThatCrossesTheSeams() {
        Texture plank =
                Pictures.of(50, 20, Channels.GREY, (x, y, plane) -> (x + 10) % 50 < 40 && (y + 3) % 20 < 8 ? 1 : 0);
        Texture across = Pictures.of(
                50, 20, Channels.GREY, (x, y, plane) -> Pictures.at(plank, x, y, 0) * ((x + 10) % 50 + 0.5) / 40);
        Texture down = Pictures.of(
                50, 20, Channels.GREY, (x, y, plane) -> Pictures.at(plank, x, y, 0) * ((y + 3) % 20 + 0.5) / 8);
        NodeRig rig = fill(plank).set("mode", "gradient");
        assertThat(Pictures.stepsApart(rig.render(), across)).isLessThanOrEqualTo(1);
        assertThat(Pictures.stepsApart(rig.set("angle", 90).render(), down)).isLessThanOrEqualTo(1);
    }

    @Test
    void anEndlessIslandHasNoSlopeAlongItself() {
        Texture stripe = Pictures.of(30, 20, Channels.GREY, (x, y, plane) -> y < 8 ? 1 : 0);
        Texture result = fill(stripe).set("mode", "gradient").set("angle", 45).render();
        assertThat(result.pixel(29, 2)).isEqualTo(result.pixel(0, 2)).isNotEqualTo(result.pixel(0, 5));
    }

    @Test
    void sizeIsALengthRelativeToTheLargestIsland() {
        Texture squares = Pictures.of(
                40, 20, Channels.GREY, (x, y, plane) -> (x < 16 && y < 16) || (x / 4 == 6 && y < 4) ? 1 : 0);
        Texture sizes = fill(squares).set("mode", "size").render();
        assertThat(Pictures.at(sizes, 3, 3, 0)).isEqualTo(1);
        assertThat(Pictures.at(sizes, 25, 1, 0)).isCloseTo(0.25, within(1e-4));
    }

    /** The greys at the centres of a grid of twelve by twelve squares. */
    private static double[] greysOfSquares(int width, int height, int seed) {
        Texture squares = NodeRig.node("tile-sampler")
                .set("count", 12)
                .set("shape", "square")
                .set("scale", 0.6)
                .set("rotation-random", 10)
                .size(width, height)
                .render();
        Texture greys = fill(squares).set("seed", seed).render();
        return IntStream.range(0, 144)
                .mapToDouble(
                        i -> Pictures.at(greys, (2 * (i % 12) + 1) * width / 24, (2 * (i / 12) + 1) * height / 24, 0))
                .toArray();
    }

    @Test
    void everyIslandKeepsItsGreyAtEverySize() {
        for (int tall = 1; tall <= 2; tall++) {
            double[] large = greysOfSquares(400, 400 * tall, tall);
            for (int width : new int[] {110, 128, 250}) {
                assertThat(greysOfSquares(width, width * tall, tall)).containsExactly(large, within(0.02));
            }
        }
    }

    @Test
    void greysAreSpreadEvenlyAndUnrelatedToNeighboursAndOtherSeeds() {
        double[] greys = greysOfSquares(128, 128, 0);
        double[] reseeded = greysOfSquares(128, 128, 1);
        // Two independent, evenly distributed numbers lie a third apart on average.
        assertThat(IntStream.range(0, 144)
                        .mapToDouble(i -> Math.abs(greys[i] - greys[(i + 1) % 144]))
                        .average()
                        .orElseThrow())
                .isCloseTo(1 / 3.0, within(0.05));
        assertThat(IntStream.range(0, 144)
                        .mapToDouble(i -> Math.abs(greys[i] - reseeded[i]))
                        .average()
                        .orElseThrow())
                .isCloseTo(1 / 3.0, within(0.05));
    }

    @Test
    void islandsEndAtAnEdgeThatDoesNotWrap() {
        // Four squares in the corners, of 3 by 3, 5 by 3, 3 by 5 and 5 by 5 pixels.
        Texture mask =
                Pictures.of(12, 12, Channels.GREY, (x, y, plane) -> (x < 3 || x > 6) && (y < 3 || y > 6) ? 1 : 0);
        for (String edge : List.of("clamp", "mirror", "border")) {
            Texture sizes = fill(mask).set("mode", "size").set("edge", edge).render();
            assertThat(Pictures.at(sizes, 0, 0, 0)).isCloseTo(3 / 5.0, within(1e-4));
            assertThat(Pictures.at(sizes, 11, 0, 0)).isCloseTo(Math.sqrt(15) / 5, within(1e-4));
            Texture ramps = fill(mask).set("mode", "gradient").set("edge", edge).render();
            assertThat(Pictures.at(ramps, 0, 0, 0)).isCloseTo(0.5 / 3, within(1e-4));
            assertThat(Pictures.at(ramps, 11, 0, 0)).isCloseTo(4.5 / 5, within(1e-4));
        }
        Texture trim = fill(mask)
                .set("mode", "size")
                .set("edge", "[\"wrap\", \"clamp\"]")
                .render();
        assertThat(Pictures.at(trim, 0, 0, 0)).isCloseTo(Math.sqrt(24 / 40.0), within(1e-4));
    }

    @Test
    void noRimIsPaintedAcrossAnEdgeThatDoesNotWrap() {
        Texture mask = Pictures.of(8, 8, Channels.GREY, (x, y, plane) -> x < 3 && y < 3 ? 1 : 0.25);
        Texture filled = fill(mask).set("mode", "size").set("edge", "clamp").render();
        Texture expected = Pictures.of(8, 8, Channels.GREY, (x, y, plane) -> x < 4 && y < 4 ? 1 : 0);
        assertThat(Pictures.stepsApart(filled, expected)).isZero();
    }

    @Test
    void ringsAroundOneCentreGetUnrelatedGreys() {
        Texture rings = Pictures.of(200, 200, Channels.GREY, (x, y, plane) -> {
            double distance = Math.hypot(x - 99.5, y - 99.5);
            return distance < 96 && distance % 6 > 3 ? 1 : 0;
        });
        Texture greys = fill(rings).render();
        double meanStep = IntStream.range(1, 16)
                .mapToDouble(ring -> Math.abs(
                        Pictures.at(greys, 104 + 6 * ring, 100, 0) - Pictures.at(greys, 98 + 6 * ring, 100, 0)))
                .average()
                .orElseThrow();
        assertThat(meanStep).isGreaterThan(0.2);
    }
}
