package patina.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.EditableValue;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.edit.ExposedParamEdits;
import patina.node.Param;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.ParamEditors;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The exposed parameters of the open graph or group. */
final class ExposedList {
    private static final String HOW_TO_EXPOSE =
            "Nothing is exposed yet. Select a node and choose Expose from the menu beside a parameter.";

    private final Form form;
    private final Graph opened;
    private final VBox view = Layouts.stack();

    /** The first target of the parameter whose details are folded out, which a new name does not change. */
    private Optional<ExposedParam.Target> unfolded = Optional.empty();

    /** Reset leads back to the values in {@code opened}: an exposed parameter has no default of its own. */
    ExposedList(Form form, Graph opened) {
        this.form = form;
        this.opened = opened;
        VBox rows = Layouts.stack();
        form.section(
                rows,
                () -> form.document().graph().body().exposed().stream()
                        .map(ExposedParam::name)
                        .toList(),
                (names, inner) -> names.stream().map(name -> entry(inner, name)).toList());
        Region hint = Layouts.named(Layouts.note(HOW_TO_EXPOSE), "how-to-expose");
        view.getChildren().addAll(rows, hint);
        form.observe(() -> hasNoSliders(form.document().graph()), none -> Buttons.reveal(hint, none));
    }

    private static boolean hasNoSliders(Graph graph) {
        return graph.body().exposed().isEmpty() && graph.body().variables().isEmpty();
    }

    Region view() {
        return view;
    }

    private Region entry(Form outer, String name) {
        VBox row = new VBox();
        outer.section(
                row,
                () -> param(name).map(param -> List.of(param.kind(), param.help())),
                (looks, inner) ->
                        List.of(param(name).map(param -> row(inner, param)).orElseGet(() -> broken(name))));
        VBox details = outer.foldOut(
                () -> unfolded.filter(target -> unfolded.equals(firstTarget(name))),
                (target, inner) -> ParamDetails.ofExposed(inner, name, () -> unfold(Optional.empty())));
        return Layouts.stack(row, details);
    }

    private Optional<Param<?>> param(String name) {
        Graph graph = form.document().graph();
        return ExposedParamEdits.named(graph, name)
                .flatMap(exposed -> form.document().types().paramOf(graph.body(), exposed));
    }

    private Optional<ExposedParam.Target> firstTarget(String name) {
        return ExposedParamEdits.named(form.document().graph(), name).map(ExposedParam::firstTarget);
    }

    private <T> Region row(Form inner, Param<T> now) {
        String name = now.name();
        Param<T> param = new Param<>(name, now.kind(), valueWhenOpened(now), now.help());
        now.starts().forEach(param::start);
        EditableValue<T> editable = EditableValue.exposed(form.document(), param);
        EditableValue<T> shown = RenderedGradients.of(editable, param, form.document(), () -> firstTarget(name));
        String id = ParamEditors.idOf(param);
        ParamRow<T> row = new ParamRow<>(inner, id, param, editable, ParamEditors.of(inner, id, param.kind(), shown));
        row.offer(() -> List.of(
                Buttons.item("Edit name, range and help", () -> unfold(firstTarget(name))),
                Buttons.item("Select its node", () -> selectNode(name)),
                Buttons.item("Move up", () -> form.edit("Reorder", graph -> ExposedParamEdits.move(graph, name, -1))),
                Buttons.item("Move down", () -> form.edit("Reorder", graph -> ExposedParamEdits.move(graph, name, 1))),
                Buttons.item("Withdraw", () -> withdraw(name))));
        ExpressionMenu.addTo(row, inner, param, editable, Optional.empty());
        return row.view();
    }

    private <T> T valueWhenOpened(Param<T> param) {

        // With the same name and kind, the old parameter's value can be read as this one's.
        return ExposedParamEdits.param(form.document().openIn(opened), param.name())
                .filter(old -> old.kind().equals(param.kind()))
                .map(old -> Node.of("then", "")
                        .withParam(param.name(), old.defaultJson())
                        .value(param, form.document().environment()))
                .orElse(param.defaultValue());
    }

    private Region broken(String name) {
        return ProblemList.line("\"" + name + "\" leads to no parameter", "withdraw-" + name, () -> withdraw(name));
    }

    private void selectNode(String name) {
        form.document()
                .select(firstTarget(name).map(ExposedParam.Target::node).stream()
                        .toList());
    }

    private void withdraw(String name) {
        form.edit("Withdraw", graph -> ExposedParamEdits.withdraw(graph, name));
    }

    private void unfold(Optional<ExposedParam.Target> target) {
        unfolded = target;
        form.refresh();
    }
}
