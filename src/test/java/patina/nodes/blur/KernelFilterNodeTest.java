package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class KernelFilterNodeTest {
    private static final String SOBEL = "[[-1, 0, 1], [-2, 0, 2], [-1, 0, 1]]";

    @Test
    void theMatrixReadsAsItLiesOnThePicture() {
        NodeRig node = NodeRig.node("kernel-filter")
                .set("weights", "[[0,1,0,0,0], [2,0,0,0,0], [0,0,4,0,0], [0,0,0,0,3], [0,0,0,0,0]]");
        NaiveBlur.assertMatches(
                node,
                (p, x, y) ->
                        (p.at(x - 1, y - 2) + 2 * p.at(x - 2, y - 1) + 4 * p.at(x, y) + 3 * p.at(x + 2, y + 1)) / 10,
                1);
    }

    @Test
    void aSumOfZeroIsNotDividedByAndTheBiasIsAdded() {
        Texture image = NaiveBlur.picture(Channels.RGB);
        Texture got = NodeRig.node("kernel-filter")
                .set("weights", "[[0.1, 0.2, 0], [0, -0.3, 0], [0, 0, 0]]")
                .set("bias", 0.5)
                .input("image", image)
                .render();
        Texture wanted = NaiveBlur.apply(
                image,
                BlurOptions.TILE,
                (p, x, y) -> 0.5 + 0.1 * p.at(x - 1, y - 1) + 0.2 * p.at(x, y - 1) - 0.3 * p.at(x, y));
        assertThat(Pictures.stepsApart(got, wanted)).isLessThanOrEqualTo(1);
    }

    @Test
    void withoutNormalisingTheSumIsAGainOnColourAlone() {
        Texture got = NodeRig.node("kernel-filter")
                .set("weights", "[[0, 0, 0], [1, 0, 1], [0, 0, 0]]")
                .set("normalize", false)
                .input("image", Pictures.flat(4, 4, Rgba.grey(0.2f).withAlpha(0.4f)))
                .render();
        assertThat(Pictures.stepsApart(got, Pictures.flat(4, 4, Rgba.grey(0.4f).withAlpha(0.4f))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void anEdgeFilterKeepsAlphaAndFindsNoEdgeWhereThePictureOnlyTurnsClear() {
        Texture cutOut = Pictures.of(8, 3, Channels.GREY_ALPHA, (x, y, plane) -> x < 4 ? 1 : 0);
        Texture got = NodeRig.node("kernel-filter")
                .set("weights", SOBEL)
                .set("bias", 0.25)
                .input("image", cutOut)
                .render();
        assertThat(got.alphaPlane()).isEqualTo(cutOut.alphaPlane());
        assertThat(got.plane(0)[3]).isEqualTo(Samples.fromFloat(0.25f));
    }
}
