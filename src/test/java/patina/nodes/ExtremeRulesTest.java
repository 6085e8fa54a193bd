package patina.nodes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** The rules catch nodes that go wrong only at one end of a range. */
class ExtremeRulesTest {
    /** Applies a function of a sample and the parameter. */
    private static final class Tone extends BuiltInNode {
        private final DoubleBinaryOperator function;
        private final Input image = input("image", "Any picture.");
        private final Param<Float> amount = real("amount", 0.5f, range(0, 1), "How much.");

        Tone(DoubleBinaryOperator function) {
            super("tone", Category.COLOR, "Changes each sample.");
            this.function = function;
        }

        @Override
        public Texture render(Args args, RenderContext context) {
            return context.map(args.get(image), Channels.GREY, (y, rows) -> {
                for (int x = 0; x < context.width(); x++) {
                    rows[0][x] = (float) function.applyAsDouble(rows[0][x], args.get(amount));
                }
            });
        }
    }

    @Test
    void aSoundNodePassesEvenIfItIsSteepAtAnEnd() {
        Tone sound = new Tone((sample, amount) -> sample * (0.5 + 0.5 * Math.cos(10_000 * amount)));
        ExtremeRules.rendersEveryExtreme(sound);
        ExtremeRules.doesNotJumpAtTheEndOfARange(sound);
    }

    @Test
    void anExceptionIsCaught() {
        Tone dividing = new Tone((sample, amount) -> sample * (100 / (int) (100 * amount)));
        assertThatThrownBy(() -> ExtremeRules.rendersEveryExtreme(dividing))
                .hasMessageContainingAll("amount=0", "by zero");
    }

    /** Only black pixels are NaN, and they are stored as black, so the picture looks right. */
    @Test
    void zeroDividedByZeroIsCaught() {
        Tone dividing = new Tone((sample, amount) -> sample / (sample + amount));
        assertThatThrownBy(() -> ExtremeRules.rendersEveryExtreme(dividing)).hasMessageContainingAll("amount=0", "NaN");
    }

    @Test
    void anOverflowIsCaught() {
        Tone overflowing = new Tone((sample, amount) -> sample * (short) (amount * 32768) / 32768);
        assertThatThrownBy(() -> ExtremeRules.doesNotJumpAtTheEndOfARange(overflowing))
                .hasMessageContaining("jump at amount=1");
    }

    @Test
    void aWrongShortCutForZeroIsCaught() {
        Tone skipping = new Tone((sample, amount) -> amount == 0 ? sample : sample * amount);
        assertThatThrownBy(() -> ExtremeRules.doesNotJumpAtTheEndOfARange(skipping))
                .hasMessageContaining("jump at amount=0");
    }
}
