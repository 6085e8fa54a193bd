package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Samples;
import patina.texture.Texture;

class ZoomBlurNodeTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 64;

    @ParameterizedTest
    @CsvSource({"0.4, 0, WRAP", "0, 40, MIRROR", "0.3, -30, CLAMP", "0.4, 20, BORDER"})
    void itIsTheAverageAlongASpiral(double zoom, double spin, Edge edge) {
        // Smooth, and black at the edges, since the passes soften what is sharp by about a pixel.
        Texture image = Pictures.of(
                WIDTH,
                HEIGHT,
                Channels.GREY,
                (x, y, plane) -> Math.pow(
                        Math.sin(2 * Math.PI * (x + 0.5) / WIDTH) * Math.sin(Math.PI * (y + 0.5) / HEIGHT), 2));
        BlurOptions options = BlurOptions.TILE.withOutside(Edges.of(edge));
        Texture got = NaiveBlur.configured(NodeRig.node("zoom-blur"), options)
                .set("zoom", zoom)
                .set("spin", spin)
                .set("center", "[0.25, 0.75]")
                .input("image", image)
                .render();
        Texture wanted = NaiveBlur.apply(image, options, (plane, x, y) -> {
            double dx = x + 0.5 - WIDTH * 0.25;
            double dy = y + 0.5 - HEIGHT * 0.75;
            double sum = 0;
            for (int sample = 0; sample < 32; sample++) {
                double t = (sample + 0.5) / 32 - 0.5;
                double distance = Math.hypot(dx, dy) * Math.exp(zoom * t);
                double angle = Math.atan2(dy, dx) + Math.toRadians(spin * t);
                sum += plane.between(x - dx + distance * Math.cos(angle), y - dy + distance * Math.sin(angle));
            }
            return sum / 32;
        });
        assertThat(Pictures.stepsApart(got, wanted)).isLessThan(Samples.ONE / 200);
        assertThat(Pictures.stepsApart(got, image)).isGreaterThan(Samples.ONE / 10);
    }

    @Test
    void aShortBlurIsThreeSamplesUnderEveryCommonParameter() {
        double scale = Math.exp(0.1 / 3);
        NaiveBlur.assertMatches(
                NodeRig.node("zoom-blur").set("zoom", 0.1),
                (plane, x, y) -> (plane.at(x, y)
                                + plane.between(15.5 + (x - 15.5) * scale, 6 + (y - 6) * scale)
                                + plane.between(15.5 + (x - 15.5) / scale, 6 + (y - 6) / scale))
                        / 3,
                2);
    }
}
