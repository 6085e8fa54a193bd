package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Texture;

class VariableBlurNodeTest {
    private static final Texture AMOUNT = Pictures.random(32, 13, Channels.GREY, 2);

    @Test
    void eachPixelIsTheBoxOfItsOwnRadius() {
        NodeRig node = NodeRig.node("variable-blur")
                .set("radius", 0.125)
                .set("passes", 1)
                .input("amount", AMOUNT);
        NaiveBlur.assertMatches(node, (plane, x, y) -> box(plane, x, y, 4 * Pictures.at(AMOUNT, x, y, 0)), 1);
    }

    @Test
    void wideBoxesUnderASteepMapStayWithinTwoSteps() {
        Texture image = Pictures.of(600, 300, Channels.GREY, (x, y, plane) -> (x * 7 + y * 13) % 11 == 0 ? 1 : 0);
        Texture amount = Pictures.random(600, 300, Channels.GREY, 4);
        Texture got = NodeRig.node("variable-blur")
                .set("radius", 0.15)
                .set("passes", 1)
                .input("amount", amount)
                .input("image", image)
                .render();
        NaiveBlur.Plane tiled = (x, y) -> Pictures.at(image, Math.floorMod(x, 600), Math.floorMod(y, 300), 0);
        for (int x = 0; x < 600; x += 3) {
            int y = x / 2;
            assertThat(Pictures.at(got, x, y, 0))
                    .isCloseTo(box(tiled, x, y, 90 * Pictures.at(amount, x, y, 0)), within(2.5 / 32767));
        }
    }

    @ParameterizedTest
    @EnumSource(Edge.class)
    void tilesJoinWithoutASeam(Edge edge) {
        Texture image = Pictures.random(530, 135, Channels.GREY, 5);
        Texture amount = Pictures.of(530, 135, Channels.GREY, (x, y, plane) -> (x + y) % 90 / 89.0);
        BlurOptions options = BlurOptions.TILE.withOutside(new Edges(edge, edge, Rgba.grey(0.25f)));
        Texture got = NaiveBlur.configured(NodeRig.node("variable-blur"), options)
                .size(530, 135)
                .set("radius", 2.5 / 530)
                .set("passes", 1)
                .input("amount", amount)
                .input("image", image)
                .render();
        Texture wanted =
                NaiveBlur.apply(image, options, (plane, x, y) -> box(plane, x, y, 2.5 * Pictures.at(amount, x, y, 0)));
        assertThat(Pictures.stepsApart(got, wanted)).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(Edge.class)
    void theRadiusMayExceedThePicture(Edge edge) {
        Texture image = NaiveBlur.picture(Channels.GREY);
        BlurOptions options = BlurOptions.TILE.withOutside(new Edges(edge, edge, Rgba.grey(0.25f)));
        Texture got = NaiveBlur.configured(NodeRig.node("variable-blur"), options)
                .set("radius", 1)
                .set("passes", 1)
                .input("amount", AMOUNT)
                .input("image", image)
                .render();
        Texture wanted =
                NaiveBlur.apply(image, options, (plane, x, y) -> box(plane, x, y, 32 * Pictures.at(AMOUNT, x, y, 0)));
        assertThat(Pictures.stepsApart(got, wanted)).isLessThanOrEqualTo(1);
    }

    @Test
    void whereTheAmountIsWhiteThePassesAreThoseOfARepeatedBox() {
        NodeRig node = NodeRig.node("variable-blur")
                .set("radius", 0.05)
                .set("passes", 3)
                .input("amount", Pictures.flat(32, 13, Rgba.WHITE));
        NaiveBlur.assertMatches(node, NaiveBlur.separable(NaiveBlur.box(1.6, 3), NaiveBlur.box(1.6, 3)), 1);
    }

    @Test
    void blackLeavesAPixelExactlyAsItIs() {
        Texture image = Pictures.random(32, 13, Channels.RGBA, 3);
        Texture amount = Pictures.of(32, 13, Channels.GREY, (x, y, plane) -> y == 0 ? 0 : 1);
        Texture got = NodeRig.node("variable-blur")
                .set("radius", 0.3)
                .set("space", "light")
                .input("amount", amount)
                .input("image", image)
                .render();
        for (int plane = 0; plane < 4; plane++) {
            assertThat(got.plane(plane))
                    .startsWith(Arrays.copyOf(image.plane(plane), 32))
                    .isNotEqualTo(image.plane(plane));
        }
    }

    private static double box(NaiveBlur.Plane plane, int x, int y, double radius) {
        double[] taps = NaiveBlur.box(radius, 1);
        return NaiveBlur.separable(taps, taps).at(plane, x, y);
    }
}
