package patina.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import patina.texture.Channels;
import patina.texture.Texture;

/** Each picture passes as it is, and fails once a ramp of a few percent keeps its sides from meeting. */
class SeamsTest {
    private static final int SIDE = 96;

    @Test
    void aBreakSmallerThanTheSlopesElsewhereIsCaught() {
        assertSeamShows(0.01, (x, y, plane) -> 0.5 + 0.4 * Math.cos(2 * Math.PI * 4 * (x + y + 1) / SIDE));
    }

    @Test
    void aBreakUnderFineGrainIsCaught() {
        Texture grain = Pictures.random(SIDE, SIDE, Channels.GREY, 1);
        assertSeamShows(0.05, (x, y, plane) -> 0.4 + 0.15 * Pictures.at(grain, x, y, 0));
    }

    @Test
    void aBreakInOnePlaneIsCaughtBesideHardEdgesInTheOthers() {
        assertSeamShows(0.01, (x, y, plane) -> plane == 3 ? 0.5 : (x / 12 + y / 12) % 2);
    }

    /** The ramp is added to alpha. */
    private static void assertSeamShows(double height, Pictures.Formula tile) {
        check(tile);
        assertThatThrownBy(() -> check((x, y, plane) -> tile.at(x, y, plane) + (plane == 3 ? height * x / SIDE : 0)))
                .hasMessageContaining("left and right in plane 3");
        assertThatThrownBy(() -> check((x, y, plane) -> tile.at(x, y, plane) + (plane == 3 ? height * y / SIDE : 0)))
                .hasMessageContaining("top and bottom in plane 3");
    }

    private static void check(Pictures.Formula formula) {
        Expect.seamless(Pictures.of(SIDE, SIDE, Channels.RGBA, formula));
    }
}
