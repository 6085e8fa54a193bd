package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Texture;

class DetailNodesTest {
    private static final double[] TAPS = NaiveBlur.boxGaussian(1.6, 3);
    private static final NaiveBlur.Filter BLUR = NaiveBlur.separable(TAPS, TAPS);
    private static final Texture IMAGE = NaiveBlur.picture(Channels.RGBA);

    @ParameterizedTest
    @EnumSource(Edge.class)
    void sharpenAddsTheDetailBeyondTheThreshold(Edge edge) {
        BlurOptions options = NaiveBlur.INDEPENDENT.withOutside(Edges.of(edge)).withAmplify(0.75f);
        Texture got = NaiveBlur.configured(NodeRig.node("sharpen"), options)
                .set("radius", 0.05)
                .set("amount", 1.5)
                .set("threshold", 0.1)
                .input("image", IMAGE)
                .render();
        Texture wanted = NaiveBlur.apply(IMAGE, options, (plane, x, y) -> {
            double detail = plane.at(x, y) - BLUR.at(plane, x, y);
            return plane.at(x, y) + 1.5 * Math.signum(detail) * Math.max(0, Math.abs(detail) - 0.1);
        });
        assertThat(Pictures.stepsApart(got, wanted)).isLessThanOrEqualTo(2);
    }

    @Test
    void highPassIsThePictureLessItsWeightedBlurAndKeepsAlpha() {
        Texture got = NodeRig.node("high-pass")
                .set("radius", 0.05)
                .set("contrast", 0.5)
                .input("image", IMAGE)
                .render();
        Texture blurred = NaiveBlur.apply(IMAGE, BlurOptions.TILE, BLUR);
        Texture wanted = Pictures.of(
                32,
                13,
                Channels.RGB,
                (x, y, plane) -> 0.5 + 0.5 * (Pictures.at(IMAGE, x, y, plane) - Pictures.at(blurred, x, y, plane)));
        assertThat(Pictures.stepsApart(got, wanted.withAlphaOf(IMAGE))).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data", "light"})
    void aFlatPictureHasNoDetail(String space) {
        Texture got = NodeRig.node("high-pass")
                .set("space", space)
                .input("image", Pictures.flat(5, 3, Rgba.grey(0.9f)))
                .render();
        assertThat(Pictures.stepsApart(got, Pictures.flat(5, 3, Rgba.grey(0.5f))))
                .isLessThanOrEqualTo(1);
    }
}
