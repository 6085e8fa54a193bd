package patina.nodes.combine;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class MathNodeTest {
    private static final Texture A = Pictures.random(17, 5, Channels.RGB, 1);
    private static final Texture B = Pictures.random(17, 5, Channels.GREY, 2);

    private static NodeRig math(String function, Texture image) {
        return NodeRig.node("math").input("image", image).set("function", function);
    }

    private static void check(String function, DoubleBinaryOperator definition) {
        Texture result =
                math(function, A).input("operand", B).set("frequency", 3).render();
        Expect.pixels(
                result,
                Channels.RGB,
                1,
                (x, y, plane) -> definition.applyAsDouble(Pictures.at(A, x, y, plane), Pictures.at(B, x, y, 0)));
    }

    @Test
    void functionsOfTwoNumbersFollowTheirDefinitions() {
        check("add", (a, b) -> a + b);
        check("subtract", (a, b) -> a - b);
        check("multiply", (a, b) -> a * b);
        check("divide", (a, b) -> a / b);
        check("min", Math::min);
        check("max", Math::max);
        check("average", (a, b) -> (a + b) / 2);
        check("difference", (a, b) -> Math.abs(a - b));
        check("power", Math::pow);
        check("length", Math::hypot);
    }

    @Test
    void functionsOfOneNumberIgnoreTheOperand() {
        check("square", (a, b) -> a * a);
        check("root", (a, b) -> Math.sqrt(a));
        check("smoothstep", (a, b) -> 3 * a * a - 2 * a * a * a);
        check("fold", (a, b) -> Math.abs(2 * a - 1));
    }

    @Test
    void wavesTakeTheOperandAsPhase() {
        check("sine", (a, b) -> 0.5 + Math.sin(2 * Math.PI * (3 * a + b)) / 2);
        check("cosine", (a, b) -> 0.5 + Math.cos(2 * Math.PI * (3 * a + b)) / 2);
        check("triangle", (a, b) -> 1 - Math.abs(2 * ((3 * a + b) % 1) - 1));
    }

    @Test
    void fractionDropsWholePeriods() {
        Expect.color(
                math("fraction", Pictures.flat(2, 2, new Rgba(0, 0.3f, 0.6f, 1)))
                        .render(),
                0,
                0.2,
                0.4,
                1);
    }

    @Test
    void equalValuesAreNeitherGreaterNorLess() {
        Texture image = Pictures.flat(2, 2, new Rgba(0.2f, 0.4f, 0.6f, 1));
        Texture operand = Pictures.flat(2, 2, Rgba.grey(0.4f));
        Expect.color(math("greater", image).input("operand", operand).render(), 0, 0, 1, 1);
        Expect.color(math("less", image).input("operand", operand).render(), 1, 0, 0, 1);
    }

    @Test
    void gainAndOffsetComeBeforeClippingAndAlphaIsKept() {
        NodeRig rig = math("add", Pictures.flat(1, 1, Rgba.grey(0.8f).withAlpha(0.3f)))
                .set("constant", 2);
        Expect.color(rig.set("gain", 0.5).set("offset", -1).render(), 0.4, 0.4, 0.4, 0.3);
    }

    @Test
    void fractionTakesEachPixelByItself() {
        Texture image = Pictures.random(40, 30, Channels.RGB, 5);
        for (double frequency : new double[] {4, -2.5}) {
            Texture result = math("fraction", image)
                    .set("frequency", frequency)
                    .set("phase", 0.25)
                    .render();
            Expect.pixels(result, Channels.RGB, 1, (x, y, plane) -> {
                double value = Pictures.at(image, x, y, plane) * frequency + 0.25;
                return value - Math.floor(value);
            });
        }
        Expect.color(math("fraction", Pictures.flat(2, 2, Rgba.WHITE)).render(), 0, 0, 0, 1);
    }
}
