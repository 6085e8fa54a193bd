package patina.nodes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Param;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** The rule catches nodes that would keep a cancelled render going, though each stops if it is cancelled at once. */
class CancellationRuleTest {
    private abstract static class Planted extends BuiltInNode {
        Planted() {
            super("planted", Category.PATTERN, "Is slow to stop.");
        }

        static Texture painted(RenderContext context) {
            return context.grey((y, row) -> row[0] = 1);
        }
    }

    private static final class ChecksOnce extends Planted {
        @Override
        public Texture render(Args args, RenderContext context) {
            Texture result = context.allocate(Channels.GREY);
            short[] samples = result.plane(0);
            for (int i = 0; i < samples.length; i++) {
                samples[i] = 1;
            }
            return result;
        }
    }

    private static final class SumsBetweenTwoParallelPasses extends Planted {
        @Override
        public Texture render(Args args, RenderContext context) {
            long sum = 0;
            for (short sample : painted(context).plane(0)) {
                sum += sample;
            }
            float mean = (float) sum / context.size().pixels();
            return context.grey((y, row) -> row[0] = mean);
        }
    }

    private static final class LoopsAsLongAsAParameterSays extends Planted {
        private final Param<Integer> count = integer("count", 10, range(1, 30_000_000), "How many.");

        @Override
        public Texture render(Args args, RenderContext context) {
            Texture result = painted(context);
            short[] samples = result.plane(0);
            for (int i = args.get(count); i > 0; i--) {
                samples[0] ^= 1;
            }
            return result;
        }
    }

    private static final class SwallowsTheException extends Planted {
        @Override
        public Texture render(Args args, RenderContext context) {
            Texture rough = painted(context);
            try {
                return painted(context);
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

    private static void assertCaught(BuiltInNode type, String message) {
        assertThatThrownBy(() -> CancellationRule.stopsSoonWhenCancelled(type))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }
}
