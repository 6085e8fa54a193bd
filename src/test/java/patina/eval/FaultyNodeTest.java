package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.log.Log;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

class FaultyNodeTest {
    private static final class Overflowing extends BuiltInNode {
        Overflowing() {
            super("overflowing", Category.NOISE, "Fails in its rows, on whichever thread has them.");
        }

        @Override
        public Texture render(Args args, RenderContext context) {
            return context.paint(Channels.GREY, () -> (y, rows) -> {
                throw new StackOverflowError("planted");
            });
        }
    }

    @AfterEach
    void stopLog() {
        Log.writeTo(null);
    }

    @Test
    void anErrorInsideANodeIsLoggedAndBlamedOnThatNode(@TempDir Path folder) {
        Path log = folder.resolve("patina.log");
        Log.writeTo(() -> log);
        Graph graph = Graphs.of("{'id': 'bad', 'type': 'overflowing'}");
        Plan plan = new Plan(graph, folder, Catalog.standard().plus(new Overflowing()));
        RenderContext context = new RenderContext(graph.size(), NodeRig.WORKERS);

        assertThatThrownBy(
                        () -> Evaluator.oneOff().renderAll(plan, List.of(OutputPort.of("bad")), context, share -> {}))
                .isInstanceOf(RenderException.class)
                .hasMessage("node \"bad\": a fault in Patina stopped this node; the details are in " + log);
        assertThat(log).content().contains("planted", "Overflowing");
    }
}
