package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Texture;

class DirectionalBlurNodeTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 20, 45, 70, 90, 110, -30})
    void itIsABoxAlongTheLine(double angle) {
        NodeRig node = NodeRig.node("directional-blur").set("length", 0.25).set("angle", angle);
        NaiveBlur.assertMatches(node, along(8, angle, 1), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-35, 60})
    void stripsJoinWithoutASeam(double angle) {
        Texture image = Pictures.random(300, 270, Channels.GREY, 1);
        Texture got = NodeRig.node("directional-blur")
                .set("length", 0.02)
                .set("angle", angle)
                .set("passes", 2)
                .input("image", image)
                .render();
        assertThat(Pictures.stepsApart(got, NaiveBlur.apply(image, BlurOptions.TILE, along(6, angle, 2))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void positiveAnglesTurnClockwise() {
        Texture dot = Pictures.of(21, 21, Channels.GREY, (x, y, plane) -> x == 10 && y == 10 ? 1 : 0);
        Texture got = NodeRig.node("directional-blur")
                .set("length", 0.8)
                .set("angle", 45)
                .input("image", dot)
                .render();
        assertThat(Pictures.at(got, 14, 14, 0)).isGreaterThan(0.05);
        assertThat(Pictures.at(got, 14, 6, 0)).isZero();
    }

    @Test
    void aDotKeepsItsCentreOfMassAtEveryAngle() {
        Texture dot = Pictures.of(21, 21, Channels.GREY, (x, y, plane) -> x == 10 && y == 9 ? 1 : 0);
        for (int angle = 0; angle < 180; angle += 7) {
            Texture got = NodeRig.node("directional-blur")
                    .set("length", 0.5)
                    .set("angle", angle)
                    .input("image", dot)
                    .render();
            double meanX = 0;
            double meanY = 0;
            for (int i = 0; i < 21 * 21; i++) {
                meanX += i % 21 * Samples.toFloat(got.plane(0)[i]);
                meanY += i / 21 * Samples.toFloat(got.plane(0)[i]);
            }
            assertThat(Math.hypot(meanX - 10, meanY - 9))
                    .as("at %d degrees", angle)
                    .isLessThan(0.01);
        }
    }

    /** Each tap but the pixel's own blends the two lines beside it, of those that cross the first row at a pixel. */
    private static NaiveBlur.Filter along(double length, double angle, int passes) {
        double dx = Math.cos(Math.toRadians(angle));
        double dy = Math.sin(Math.toRadians(angle));
        boolean steep = Math.abs(dy) > Math.abs(dx);
        double slant = steep ? dx / dy : dy / dx;
        double[] taps = NaiveBlur.box(length / 2 / passes * Math.abs(steep ? dy : dx), passes);
        return (plane, x, y) -> {
            NaiveBlur.Plane upright = steep ? plane : (i, j) -> plane.at(j, i);
            int row = steep ? y : x;
            double line = (steep ? x : y) - slant * row;
            double part = line - Math.floor(line);
            double sum = 0;
            for (int tap = 0; tap < taps.length; tap++) {
                int j = row + tap - taps.length / 2;
                double left = Math.floor(line) + slant * j;
                sum += taps[tap]
                        * (j == row
                                ? plane.at(x, y)
                                : (1 - part) * upright.between(left, j) + part * upright.between(left + 1, j));
            }
            return sum;
        };
    }
}
