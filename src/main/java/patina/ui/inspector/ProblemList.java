package patina.ui.inspector;

import java.util.List;
import java.util.Locale;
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
import patina.eval.NetworkCheck;
import patina.eval.Problem;
import patina.graph.Network;
import patina.graph.Node;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.Layouts;
import patina.ui.widget.Buttons;

/** What is wrong with a node or with the graph, each with a way to remove it where there is one. */
final class ProblemList {
    private ProblemList() {}

    /** @param removal the node without what is wrong */
    private record Leftover(String subject, String name, UnaryOperator<Node> removal) {
        boolean isNamedIn(Problem problem) {
            String quoted = subject + " \"" + name + "\"";
            return problem.severity() != Problem.Severity.FAILURE
                    && (problem.message().startsWith(quoted)
                            || problem.message().startsWith("unknown " + quoted));
        }
    }

    static Region ofNode(Form form, String id) {
        return list(form, () -> form.session().renders().status(id).problems(), problem -> {
            boolean own = problem.node().equals(form.document().path(id));
            return form.document().graph().find(id).filter(node -> own).stream()
                    .flatMap(ProblemList::leftovers)
                    .filter(leftover -> leftover.isNamedIn(problem))
                    .findFirst()
                    .map(leftover -> line(
                            problem.message(),
                            "remove-" + leftover.name(),
                            () -> form.edit(
                                    "Remove " + leftover.name(), graph -> graph.update(id, leftover.removal()))))
                    .orElseGet(() -> line(own ? problem.message() : problem.toString()));
        });
    }

    /** Those of the graph or the group that is open. */
    static Region ofGraph(Form form) {
        Supplier<List<Problem>> problems = () -> Stream.concat(
                        findings(form).map(finding -> new Problem("", finding.message(), finding.severity())),
                        form.session().renders().problems().stream()
                                .filter(problem ->
                                        form.document().scope().isEmpty() || !isFindingOfRoot(form, problem)))
                .distinct()
                .toList();
        return list(
                form,
                problems,
                problem -> repair(form, problem).isEmpty()
                        ? line(problem.message())
                        : line(
                                problem.message(),
                                "remove-key",
                                () -> form.edit(
                                        "Remove key",
                                        graph -> repair(form, problem)
                                                .map(Supplier::get)
                                                .map(graph::withBody)
                                                .orElse(graph))));
    }

    private static Stream<NetworkCheck.Finding> findings(Form form) {
        return NetworkCheck.of(form.document().graph().body(), form.document().types()).stream();
    }

    private static boolean isFindingOfRoot(Form form, Problem problem) {
        return NetworkCheck.of(form.document().root().body(), form.document().types()).stream()
                .anyMatch(finding -> finding.message().equals(problem.message()));
    }

    private static Optional<Supplier<Network>> repair(Form form, Problem problem) {
        return findings(form)
                .filter(finding -> finding.message().equals(problem.message()))
                .findFirst()
                .flatMap(NetworkCheck.Finding::repaired);
    }

    static Region line(String message, String buttonId, Runnable remove) {
        HBox line = line(message);
        line.getChildren().add(Buttons.icon(buttonId, Feather.TRASH_2, "Remove it from the graph", remove));
        return line;
    }

    private static HBox line(String message) {
        String sentence =
                message.isEmpty() ? "" : message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1);
        return Layouts.styled(
                new HBox(new FontIcon(Feather.ALERT_TRIANGLE), Layouts.growing(Layouts.note(sentence))), "trouble");
    }

    private static Region list(Form form, Supplier<List<Problem>> problems, Function<Problem, Region> line) {
        VBox list = Layouts.named(Layouts.stack(), "troubles");
        form.section(list, problems, (all, inner) -> {
            Buttons.reveal(list, !all.isEmpty());
            return all.stream()
                    .map(problem ->
                            problem.isWarning() ? Layouts.styled(line.apply(problem), "caution") : line.apply(problem))
                    .toList();
        });
        return list;
    }

    private static Stream<Leftover> leftovers(Node node) {
        return Stream.of(
                        node.params().keySet().stream()
                                .map(name -> new Leftover("parameter", name, old -> old.withoutParam(name))),
                        node.inputs().keySet().stream()
                                .map(name -> new Leftover("input", name, old -> old.withoutInput(name))),
                        node.extra().keySet().stream()
                                .map(name -> new Leftover("key", name, old -> old.withoutExtra(name))))
                .flatMap(Function.identity());
    }
}
