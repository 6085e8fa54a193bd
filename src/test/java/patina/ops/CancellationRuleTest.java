package patina.ops;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import patina.op.Args;
import patina.op.Category;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** The rule catches nodes that would keep a cancelled render going, though each stops if it is cancelled at once. */
class CancellationRuleTest {
    private abstract static class Planted extends Operator {
        Planted() {
            super("planted", Category.PATTERN, "Is slow to stop.");
        }

        static Texture painted(Frame frame) {
            return frame.grey((y, row) -> row[0] = 1);
        }
    }

    private static final class ChecksOnce extends Planted {
        @Override
        public Texture render(Args args, Frame frame) {
            Texture result = frame.allocate(Channels.GREY);
            short[] samples = result.plane(0);
            for (int i = 0; i < samples.length; i++) {
                samples[i] = 1;
            }
            return result;
        }
    }

    private static final class SumsBetweenTwoParallelPasses extends Planted {
        @Override
        public Texture render(Args args, Frame frame) {
            long sum = 0;
            for (short sample : painted(frame).plane(0)) {
                sum += sample;
            }
            float mean = (float) sum / frame.size().pixels();
            return frame.grey((y, row) -> row[0] = mean);
        }
    }

    private static final class LoopsAsLongAsAParameterSays extends Planted {
        private final Param<Integer> count = integer("count", 10, range(1, 30_000_000), "How many.");

        @Override
        public Texture render(Args args, Frame frame) {
            Texture result = painted(frame);
            short[] samples = result.plane(0);
            for (int i = args.get(count); i > 0; i--) {
                samples[0] ^= 1;
            }
            return result;
        }
    }

    private static final class SwallowsTheException extends Planted {
        @Override
        public Texture render(Args args, Frame frame) {
            Texture rough = painted(frame);
            try {
                return painted(frame);
            } catch (CancellationException e) {
                return rough;
            }
        }
    }

    @Test
    void aNodeThatChecksOnlyOnceIsCaught() {
        assertCaught(new ChecksOnce(), "too much work");
    }

    @Test
    void oneSerialPassOverThePixelsIsCaught() {
        assertCaught(new SumsBetweenTwoParallelPasses(), "too much work");
    }

    @Test
    void aLongLoopThatDoesNotDependOnTheSizeIsCaught() {
        assertCaught(new LoopsAsLongAsAParameterSays(), "all numbers greatest");
    }

    @Test
    void aNodeThatGoesOnOnceCancelledIsCaught() {
        assertCaught(new SwallowsTheException(), "cancelled at check");
    }

    private static void assertCaught(Operator operator, String message) {
        assertThatThrownBy(() -> CancellationRule.stopsSoonWhenCancelled(operator))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }
}
