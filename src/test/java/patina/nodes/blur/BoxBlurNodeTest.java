package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

class BoxBlurNodeTest {
    @Test
    void aFractionalBoxMatchesItsDefinition() {
        NodeRig node = NodeRig.node("box-blur").set("radius", "[0.1, 0.04]");
        NaiveBlur.assertMatches(node, NaiveBlur.separable(NaiveBlur.box(3.2, 1), NaiveBlur.box(1.28, 1)), 2);
    }

    @Test
    void thePictureIsExtendedOnceHoweverManyPassesFollow() {
        NodeRig node = NodeRig.node("box-blur").set("radius", "[0.025, 0.05]").set("passes", 3);
        NaiveBlur.assertMatches(node, NaiveBlur.separable(NaiveBlur.box(0.8, 3), NaiveBlur.box(1.6, 3)), 2);
    }

    @Test
    void theRadiusMayExceedThePicture() {
        double[] wide = NaiveBlur.box(32, 2);
        double[] none = {1};
        NodeRig node = NodeRig.node("box-blur").set("passes", 2);
        NaiveBlur.assertMatches(node.set("radius", "[1, 0]"), NaiveBlur.separable(wide, none), 2);
        NaiveBlur.assertMatches(node.set("radius", "[0, 1]"), NaiveBlur.separable(none, wide), 2);
    }

    @Test
    void aGaussianIsTheRepeatedBoxWithItsVariance() {
        NodeRig node =
                NodeRig.node("gaussian-blur").set("sigma", "[0.05, 0.01]").set("passes", 4);
        NaiveBlur.assertMatches(
                node, NaiveBlur.separable(NaiveBlur.boxGaussian(1.6, 4), NaiveBlur.boxGaussian(0.32, 4)), 2);
    }

    @Test
    void theWidestBoxOnTheWidestPictureDoesNotOverflow() {
        Texture nearlyWhite = Pictures.of(Size.MAX_SIDE, 1, Channels.GREY, (x, y, plane) -> x == 0 ? 0.99 : 1);
        Texture blurred = NodeRig.node("gaussian-blur")
                .set("sigma", "[1, 0]")
                .set("passes", 2)
                .input("image", nearlyWhite)
                .render();
        assertThat(blurred.plane(0)).containsOnly(Samples.ONE);
    }
}
