package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphWriter;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Version;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;
import patina.work.MemoryBudget;

class VersionsAndWarningsTest {
    /** Black, with a warning, in version 1, and white in version 2. */
    private static final class Lamp extends BuiltInNode {
        private final Version lit = version(2, "It is white.");

        Lamp() {
            super("lamp", Category.PATTERN, "A flat grey.");
        }

        @Override
        public Texture render(Args args, RenderContext context) {
            return context.fill(args.has(lit) ? Rgba.WHITE : Rgba.BLACK);
        }

        @Override
        public List<String> warnings(Args args) {
            return args.has(lit) ? List.of() : List.of("it is off");
        }
    }

    private final Catalog catalog = Catalog.standard().plus(new Lamp());
    private final Evaluator evaluator = new Evaluator(new TextureCache(new MemoryBudget(1 << 20)));

    @Test
    void aChangeOfVersionAloneGivesANewPictureDespiteTheCache() {
        Plan first = plan("{'id': 'a', 'type': 'lamp'}");
        assertThat(firstSample(first)).isZero();
        Plan second = first.next(first.graph().update("a", node -> node.withVersion(2)), Path.of(""));
        assertThat(firstSample(second)).isEqualTo(32767);
    }

    @Test
    void aVersionThatThisReleaseLacksIsAMistakeAndSurvivesASave() {
        Plan plan = plan("{'id': 'a', 'type': 'lamp', 'version': 3}");
        assertThat(plan.problems()).singleElement().matches(Problem::isMistake);
        assertThat(plan.problems().toString()).contains("node \"a\"", "version 3", "newer Patina");
        assertThat(GraphWriter.write(plan.graph())).contains("\"version\": 3");
    }

    @Test
    void aVersionThatIsNoNumberIsAMistakeAndSurvivesASave() {
        Plan plan = plan("{'id': 'a', 'type': 'lamp', 'version': 'old'}");
        assertThat(plan.problems().toString()).contains("node \"a\"", "whole number", "\"old\"");
        assertThat(GraphWriter.write(plan.graph())).contains("\"version\": \"old\"");
    }

    @Test
    void latestIsReadAsTheNewestAndSavedAsItsNumber() {
        for (BuiltInNode type : Catalog.standard().all()) {
            Graph graph = Graphs.of("{'id': 'a', 'type': '" + type.type() + "', 'version': 'Latest'}");
            assertThat(graph.node("a").version()).isEqualTo(type.newestVersion());
            assertThat(GraphWriter.write(graph)).doesNotContainIgnoringCase("latest");
        }
    }

    @Test
    void aWarningNamesItsNodeAndStopsNothing() {
        Plan plan = plan("{'id': 'a', 'type': 'lamp'}, {'id': 'b', 'type': 'lamp', 'version': 2}");
        assertThat(plan.warnings(plan.steps())).containsExactly(Problem.warning("a", "it is off"));
        assertThat(firstSample(plan)).isZero();
    }

    private Plan plan(String nodes) {
        return new Plan(Graphs.of(nodes), Path.of(""), catalog);
    }

    private int firstSample(Plan plan) {
        RenderContext context = new RenderContext(plan.graph().size(), NodeRig.WORKERS);
        return evaluator
                .renderAll(plan, List.of(OutputPort.of("a")), context, share -> {})
                .get(0)
                .plane(0)[0];
    }
}
