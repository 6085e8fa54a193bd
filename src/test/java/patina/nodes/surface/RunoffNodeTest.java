package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class RunoffNodeTest {
    private static Texture band(int from, int to) {
        return Pictures.of(100, 200, Channels.GREY, (x, y, plane) -> y >= from && y < to ? 1 : 0);
    }

    @Test
    void dirtFadesEvenlyOverItsLengthAndRunsOnAcrossTheSeam() {
        Texture stain = NodeRig.node("runoff")
                .input("height", band(0, 0))
                .input("source", band(180, 181))
                .set("length", 0.5)
                .set("breakup", 0)
                .render();
        Expect.pixels(stain, Channels.GREY, 2, (x, y, plane) -> Math.max(0, 1 - Math.floorMod(y - 180, 200) / 50.0));
    }

    @Test
    void dirtStartsUnderALedgeAndNotAboveIt() {
        Texture stain = NodeRig.node("runoff")
                .input("height", band(60, 100))
                .set("breakup", 0)
                .render();
        assertThat(Pictures.at(stain, 7, 105, 0)).isGreaterThan(0.5);
        assertThat(Pictures.at(stain, 7, 55, 0)).isZero();
        assertThat(Pictures.at(stain, 7, 65, 0)).isZero();
    }

    @Test
    void streaksTurnTowardsLowerGround() {
        Texture fallsToTheRight = Pictures.of(100, 200, Channels.GREY, (x, y, plane) -> 1 - x / 100.0);
        Texture spot = Pictures.of(100, 200, Channels.GREY, (x, y, plane) -> y == 10 && Math.abs(x - 50) < 5 ? 1 : 0);
        Texture stain = NodeRig.node("runoff")
                .input("height", fallsToTheRight)
                .input("source", spot)
                .set("length", 1)
                .set("breakup", 0)
                .set("deflection", 1)
                .render();
        assertThat(Pictures.at(stain, 56, 50, 0)).isGreaterThan(0.3);
        assertThat(Pictures.at(stain, 46, 50, 0)).isZero();
    }
}
