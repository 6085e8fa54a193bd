package patina.nodes.combine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.algorithm.color.BlendMode;
import patina.node.Names;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class BlendNodeTest {
    /** Random, with a fifth of the samples black and a fifth white, where the formulas have their special cases. */
    private static Texture picture(Channels channels, int seed) {
        Random random = new Random(seed);
        return Pictures.of(19, 9, channels, (x, y, plane) -> random.nextDouble(-1 / 3.0, 4 / 3.0));
    }

    private static double[] colorAt(Texture texture, int x, int y) {
        return IntStream.range(0, 3)
                .mapToDouble(plane -> texture.colorPlane(plane)[y * texture.width() + x] / 32767.0)
                .toArray();
    }

    @Test
    void everyModeFollowsItsFormulaWithAlphaOpacityAndMask() {
        Texture mask = picture(Channels.GREY, 3);
        for (BlendMode mode : BlendMode.values()) {
            for (int pair = 0; pair < 16; pair++) {
                Texture base = picture(Channels.values()[pair % 4], 1);
                Texture layer = picture(Channels.values()[pair / 4], 2);
                Channels channels = Channels.of(
                        base.channels().isColor() || layer.channels().isColor(),
                        base.channels().hasAlpha());
                Texture result = NodeRig.node("blend")
                        .input("base", base)
                        .input("layer", layer)
                        .input("mask", mask)
                        .set("mode", Names.of(mode))
                        .set("opacity", 0.75)
                        .render();
                Texture expected = Pictures.of(19, 9, channels, (x, y, plane) -> {
                    double below = base.pixel(x, y).alpha();
                    double above = layer.pixel(x, y).alpha() * 0.75 * Pictures.at(mask, x, y, 0);
                    double alpha = above + below * (1 - above);
                    if (plane == channels.colors()) {
                        return alpha;
                    }
                    double[] b = colorAt(base, x, y);
                    double[] s = colorAt(layer, x, y);
                    double source = (1 - below) * s[plane] + below * W3c.blend(mode, b, s)[plane];
                    return alpha == 0 ? b[plane] : (above * source + below * (1 - above) * b[plane]) / alpha;
                });
                assertThat(Pictures.stepsApart(result, expected))
                        .as("%s of %s over %s", mode, layer, base)
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    @Test
    void noOpacityLeavesTheBaseAndFullOpacityTheLayer() {
        Texture base = picture(Channels.RGB, 1);
        Texture layer = picture(Channels.RGB, 2);
        NodeRig rig = NodeRig.node("blend").input("base", base).input("layer", layer);
        Expect.same(rig.render(), layer, 0);
        Expect.same(rig.set("opacity", 0).render(), base, 0);
    }

    @Test
    void multiplyingByWhiteChangesNothing() {
        Texture base = picture(Channels.RGB, 1);
        NodeRig rig = NodeRig.node("blend").input("base", base).input("layer", Pictures.flat(19, 9, Rgba.WHITE));
        Expect.same(rig.set("mode", "multiply").render(), base, 0);
    }
}
