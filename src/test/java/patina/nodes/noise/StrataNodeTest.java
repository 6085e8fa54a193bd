package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class StrataNodeTest {
    private static NodeRig level() {
        return NodeRig.node("strata")
                .size(64, 80)
                .set("count", 5)
                .set("size-random", 0)
                .set("warp", 0)
                .set("roughness", 0)
                .set("bevel", 0);
    }

    @Test
    void evenLayersAreLevelBandsOfOneGreyEach() {
        Texture greys = level().render("random");
        Expect.pixels(greys, Channels.GREY, 1, (x, y, plane) -> Pictures.at(greys, 0, y / 16 * 16 + 8, 0));
        assertThat(IntStream.range(0, 5)
                        .mapToDouble(i -> Pictures.at(greys, 0, 16 * i + 8, 0))
                        .distinct()
                        .count())
                .isEqualTo(5);
    }

    @Test
    void tiltMakesEachLayerJutOutAtItsFoot() {
        Texture heights = level().set("joints", 0).set("tilt", 1).render("height");
        for (int top = 0; top < 80; top += 16) {
            assertThat(Pictures.at(heights, 9, top + 14, 0)).isGreaterThan(Pictures.at(heights, 9, top + 1, 0) + 0.1);
        }
    }

    @Test
    void onlyJointsBreakALayerAlongItsLength() {
        assertThat(Statistics.correlation(level().set("joints", 0).render("height"), 20, 0))
                .isCloseTo(1, within(1e-6));
        assertThat(Statistics.correlation(level().set("joints", 6).render("height"), 20, 0))
                .isLessThan(0.9);
    }
}
