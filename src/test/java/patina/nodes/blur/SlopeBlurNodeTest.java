package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class SlopeBlurNodeTest {
    private static final int SIDE = 96;

    @ParameterizedTest
    @CsvSource({"average, 0.08", "min, 0.08", "max, -0.08"})
    void itMergesWhatAWalkUphillMeets(String mode, double distance) {
        Texture image = Pictures.of(SIDE, SIDE, Channels.GREY, (x, y, plane) -> 0.5 + 0.5 * wave(x + y));
        Texture height = Pictures.of(SIDE, SIDE, Channels.GREY, (x, y, plane) -> height(x, y));
        Texture got = NodeRig.node("slope-blur")
                .set("mode", mode)
                .set("distance", distance)
                .set("passes", 3)
                .set("smoothing", 0)
                .input("image", image)
                .input("height", height)
                .render();
        Texture wanted = NaiveBlur.apply(image, BlurOptions.TILE, (plane, startX, startY) -> {
            DoubleSummaryStatistics met = new DoubleSummaryStatistics();
            double x = startX;
            double y = startY;
            for (int sample = 0; sample < 8; sample++) {
                met.accept(plane.between(x, y));
                double dx = (height(x + 1, y) - height(x - 1, y)) * SIDE / 2;
                double dy = (height(x, y + 1) - height(x, y - 1)) * SIDE / 2;
                double step = distance * SIDE / 7 / Math.sqrt(dx * dx + dy * dy + 16);
                x += dx * step;
                y += dy * step;
            }
            return mode.equals("min") ? met.getMin() : mode.equals("max") ? met.getMax() : met.getAverage();
        });
        assertThat(Pictures.stepsApart(got, wanted)).isLessThan(Samples.ONE / 200);
        assertThat(Pictures.stepsApart(got, image)).isGreaterThan(Samples.ONE / 20);
    }

    @Test
    void levelGroundMovesNothing() {
        NodeRig node =
                NodeRig.node("slope-blur").set("distance", 1).input("height", Pictures.flat(32, 13, Rgba.grey(0.3f)));
        NaiveBlur.assertMatches(node, NaiveBlur.Plane::at, 1);
    }

    @Test
    void walksCrossFromTileToTileAndRoundTheEdge() {
        int side = 3 * SIDE;
        Texture height = Pictures.of(SIDE, SIDE, Channels.GREY, (x, y, plane) -> height(x, y));
        Texture repeated =
                Pictures.of(side, side, Channels.GREY, (x, y, plane) -> Pictures.at(height, x % SIDE, y % SIDE, 0));
        Texture got = NodeRig.node("slope-blur")
                .set("distance", 0.05)
                .input("image", repeated)
                .render();
        Texture wanted =
                Pictures.of(side, side, Channels.GREY, (x, y, plane) -> Pictures.at(got, x % SIDE, y % SIDE, 0));
        assertThat(Pictures.stepsApart(got, wanted)).isLessThanOrEqualTo(1);
        assertThat(Pictures.stepsApart(got, repeated)).isGreaterThan(Samples.ONE / 20);
    }

    private static double height(double x, double y) {
        return 0.5 + 0.3 * wave(x) + 0.2 * wave(y);
    }

    private static double wave(double pixels) {
        return Math.sin(2 * Math.PI * pixels / SIDE);
    }
}
