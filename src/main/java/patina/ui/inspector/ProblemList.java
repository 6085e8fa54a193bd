package patina.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.eval.GraphCheck;
import patina.eval.Problem;
import patina.eval.ProblemRemoval;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.node.Names;
import patina.ui.inspector.control.Form;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** What is wrong with a node or with the graph, each with a way to remove it where there is one. */
final class ProblemList {
    private ProblemList() {}

    static Region ofNode(Form form, String id) {
        return list(form, () -> form.session().renders().status(id).problems(), problem -> {
            if (!problem.node().equals(form.document().path(id))) {
                return line(problem.toString());
            }
            Optional<Node> node = form.document().graph().find(id);
            if (node.flatMap(found -> ProblemRemoval.from(found, problem)).isEmpty()) {
                return line(problem.message());
            }
            String name = problem.subjects().get(0).name();
            UnaryOperator<Node> removal =
                    old -> ProblemRemoval.from(old, problem).orElse(old);
            return line(
                    problem.message(),
                    "remove-" + name,
                    () -> form.edit("Remove " + name, graph -> graph.update(id, removal)));
        });
    }

    /** The problems of the graph or the group that is open, apart from those of its nodes. */
    static Region ofGraph(Form form) {
        return list(form, () -> graphProblems(form), problem -> {
            if (ProblemRemoval.from(form.document().graph().body(), problem).isEmpty()) {
                return line(problem.message());
            }
            UnaryOperator<Graph> removal = graph ->
                    graph.withBody(ProblemRemoval.from(graph.body(), problem).orElseThrow());
            return line(problem.message(), "remove-key", () -> form.edit("Remove key", removal));
        });
    }

    /** A render's problems with a subject are about the top of the graph, which may not be what is open. */
    private static List<Problem> graphProblems(Form form) {
        Network open = form.document().graph().body();
        return Stream.concat(
                        new GraphCheck().ofNetwork("", open, form.document().types()).stream(),
                        form.session().renders().problems().stream()
                                .filter(problem -> problem.subjects().isEmpty()))
                .distinct()
                .toList();
    }

    static Region line(String message, String buttonId, Runnable remove) {
        HBox line = line(message);
        line.getChildren().add(Buttons.icon(buttonId, Feather.TRASH_2, "Remove it from the graph", remove));
        return line;
    }

    private static HBox line(String message) {
        String sentence = Names.capitalised(message);
        return Layouts.styled(
                new HBox(new FontIcon(Feather.ALERT_TRIANGLE), Layouts.growing(Layouts.note(sentence))), "problem");
    }

    private static Region list(Form form, Supplier<List<Problem>> problems, Function<Problem, Region> line) {
        VBox list = Layouts.named(Layouts.stack(), "problems");
        form.section(list, problems, (all, inner) -> {
            Buttons.reveal(list, !all.isEmpty());
            return all.stream()
                    .map(problem ->
                            problem.isWarning() ? Layouts.styled(line.apply(problem), "caution") : line.apply(problem))
                    .toList();
        });
        return list;
    }
}
