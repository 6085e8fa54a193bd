package patina.nodes.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.node.NodeException;
import patina.nodes.blur.NaiveConvolution;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class ConvolveNodeTest {
    private static NodeRig convolve(Texture kernel, double size) {
        return NodeRig.node("convolve").set("size", size).input("kernel", kernel);
    }

    /** Spreads each of the picture's pixels over the part of the kernel's that it lands on. */
    private static NaiveConvolution scaled(Texture kernel, double size) {
        int width = kernel.width();
        int height = kernel.height();
        return new NaiveConvolution((int) (size * Math.max(width, height) / 2) + 1, (x, y) -> {
            double sum = 0;
            for (int j = 0; j < height; j++) {
                double down = overlap(y, (j - height / 2.0) * size, size);
                for (int i = 0; i < width && down > 0; i++) {
                    sum += Pictures.at(kernel, i, j, 0) * overlap(x, (i - width / 2.0) * size, size) * down;
                }
            }
            return sum;
        });
    }

    private static double overlap(int pixel, double from, double length) {
        return Math.max(0, Math.min(pixel + 0.5, from + length) - Math.max(pixel - 0.5, from));
    }

    @Test
    void aSmallKernelMatchesItsDefinitionForEveryCommonParameter() {
        Texture kernel = Pictures.random(32, 13, Channels.GREY, 3);
        scaled(kernel, 0.3).assertMatches(convolve(kernel, 0.3), 4);
    }

    /** Lengths that are a power of two, a multiple of 3 or 5, and prime; each has too many taps to go directly. */
    @ParameterizedTest
    @CsvSource({"32, 20", "24, 32", "29, 23", "150, 1", "2, 140"})
    void aLargeKernelMatchesItsDefinitionAtEveryEdge(int width, int height) {
        Texture kernel = Pictures.random(width, height, Channels.GREY, 4);
        scaled(kernel, 1).assertMatches(convolve(kernel, 1), Scenes.blocks(width, height), 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 41})
    void aWhiteDotBecomesTheKernelUpright(int side) {
        Texture kernel = Pictures.of(side, side, Channels.GREY, (x, y, plane) -> (1 + x + 2.0 * y) / side / 30);
        Texture got = convolve(kernel, 1)
                .set("amplify", Pictures.mean(kernel, 0) * side * side)
                .input("image", Scenes.spot(side, side / 2, side / 2, 0, 0))
                .render();
        assertThat(Pictures.stepsApart(got, kernel)).isLessThanOrEqualTo(1);
    }

    @Test
    void aKernelTooLongToApplyExactlyComesClose() {
        Texture kernel = Pictures.of(4200, 1, Channels.GREY, (x, y, plane) -> x / 4200.0);
        Texture step = Pictures.of(4200, 1, Channels.GREY, (x, y, plane) -> x < 2100 ? 1 : 0);
        Texture got =
                convolve(kernel, 1).set("edge", "clamp").input("image", step).render();
        // White reaches a pixel through the part of the ramp that lies to the right of that pixel's own place.
        Texture wanted = Pictures.of(4200, 1, Channels.GREY, (x, y, plane) -> 1 - Math.pow((x + 0.5) / 4200, 2));
        assertThat(Pictures.stepsApart(got, wanted)).isLessThanOrEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GREY", "GREY_ALPHA"})
    void aBlackOrTransparentKernelIsAnError(String name) {
        Channels channels = Channels.valueOf(name);
        Texture kernel = Pictures.of(16, 16, channels, (x, y, plane) -> plane < channels.count() - 1 ? 1 : 0);
        assertThatThrownBy(convolve(kernel, 0.5).input("image", Scenes.blocks(16, 16))::render)
                .isInstanceOf(NodeException.class)
                .hasMessageContaining("all black");
    }
}
