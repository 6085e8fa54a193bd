package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class SeparableBlurNodeTest {
    private static final double[] NONE = {1};

    @Test
    void eachAxisHasItsOwnKernelAndRadius() {
        NodeRig node =
                NodeRig.node("separable-blur").set("radius", "[0.1, 0.05]").set("kernel", "['tent', 'gaussian']");
        NaiveBlur.assertMatches(node, NaiveBlur.separable(taps("tent", 3.2), taps("gaussian", 1.6)), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "tent", "gaussian", "cosine", "exponential"})
    void narrowAndWideKernelsAreWithinAThousandthOnBothAxes(String shape) {
        String other = shape.equals("box") ? "tent" : "box";
        for (double radius : new double[] {2.5, 70.25, 200.5}) {
            Texture bars = Pictures.of(256, 2, Channels.GREY, (x, y, plane) -> x < (y == 0 ? 100 : 30) ? 1 : 0);
            Texture across = NodeRig.node("separable-blur")
                    .set("kernel", "['%s', '%s']".formatted(shape, other))
                    .set("radius", List.of(radius / 256, 0).toString())
                    .input("image", bars)
                    .render();
            Texture wanted = NaiveBlur.apply(bars, BlurOptions.TILE, NaiveBlur.separable(taps(shape, radius), NONE));
            assertThat(Pictures.stepsApart(across, wanted))
                    .as("across, %s", radius)
                    .isLessThan(33);

            Texture turned = Pictures.of(256, 256, Channels.GREY, (x, y, plane) -> Pictures.at(bars, y, x % 2, 0));
            Texture down = NodeRig.node("separable-blur")
                    .set("kernel", "['%s', '%s']".formatted(other, shape))
                    .set("radius", List.of(0, radius / 256).toString())
                    .input("image", turned)
                    .render();
            Texture back = Pictures.of(256, 2, Channels.GREY, (x, y, plane) -> Pictures.at(down, 200 + y, x, 0));
            assertThat(Pictures.stepsApart(back, wanted)).as("down, %s", radius).isLessThan(33);
        }
    }

    private static double[] taps(String shape, double r) {
        return switch (shape) {
            case "box" -> NaiveBlur.box(r, 1);
            case "tent" -> NaiveBlur.taps(r, d -> r + 1 - d);
            case "gaussian" -> NaiveBlur.taps(4 * r / 3, d -> Math.exp(-0.5 * Math.pow(d / (r / 3), 2)));
            case "cosine" -> NaiveBlur.taps(r, d -> 1 + Math.cos(Math.PI * d / (r + 1)));
            default -> NaiveBlur.taps(2 * r, d -> Math.exp(-d / (r / 4)));
        };
    }
}
