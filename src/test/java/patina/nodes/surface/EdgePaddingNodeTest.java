package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class EdgePaddingNodeTest {
    private static final int WIDTH = 23;
    private static final int HEIGHT = 14;
    private static final Texture NOISE = Pictures.random(WIDTH, HEIGHT, Channels.GREY, 3);

    /** Red and green tell where a colour came from. */
    private static final Texture SPECKS = Pictures.of(
            WIDTH,
            HEIGHT,
            Channels.RGBA,
            (x, y, plane) -> plane == 3 ? (Pictures.at(NOISE, x, y, 0) < 0.03 ? 0.4 : 0) : (plane == 0 ? x : y) / 32.0);

    @ParameterizedTest
    @CsvSource({"wrap", "clamp"})
    void eachPixelTakesTheNearestVisibleColourAndKeepsItsAlpha(String edge) {
        Texture result = NodeRig.node("edge-padding")
                .input("image", SPECKS)
                .set("edge", edge)
                .render();
        assertThat(result.alphaPlane()).isEqualTo(SPECKS.alphaPlane());
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            int pixel = at;
            Rgba color = result.pixel(at % WIDTH, at / WIDTH);
            int source = Math.round(color.green() * 32) * WIDTH + Math.round(color.red() * 32);
            int least = IntStream.range(0, WIDTH * HEIGHT)
                    .filter(i -> SPECKS.alphaPlane()[i] > 0)
                    .map(i -> squaredDistance(i, pixel, edge))
                    .min()
                    .orElseThrow();
            assertThat(SPECKS.alphaPlane()[source]).isPositive();
            assertThat(squaredDistance(source, at, edge)).isEqualTo(least);
        }
    }

    @Test
    void aMaskStandsForAlphaAndTheThresholdDropsTheFringe() {
        Texture ramp = Pictures.of(10, 1, Channels.GREY, (x, y, plane) -> x / 10.0);
        Texture result = NodeRig.node("edge-padding")
                .input("image", ramp)
                .input("mask", ramp)
                .set("threshold", 0.45)
                .set("edge", "clamp")
                .render();
        Expect.pixels(result, Channels.GREY, 1, (x, y, plane) -> Math.max(x, 5) / 10.0);
    }

    @Test
    void withNothingVisibleThePictureStays() {
        Expect.same(
                NodeRig.node("edge-padding")
                        .input("image", SPECKS)
                        .set("threshold", 0.5)
                        .render(),
                SPECKS,
                0);
    }

    private static int squaredDistance(int from, int to, String edge) {
        int dx = Math.abs(from % WIDTH - to % WIDTH);
        int dy = Math.abs(from / WIDTH - to / WIDTH);
        if (edge.equals("wrap")) {
            dx = Math.min(dx, WIDTH - dx);
            dy = Math.min(dy, HEIGHT - dy);
        }
        return dx * dx + dy * dy;
    }
}
