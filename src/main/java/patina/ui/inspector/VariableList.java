package patina.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.graph.Graph;
import patina.graph.NetworkParam;
import patina.graph.Variable;
import patina.graph.edit.ExposedParamEdits;
import patina.graph.edit.VariableEdits;
import patina.node.Names;
import patina.node.Param;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.ParamEditors;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The variables of the open graph or group, and the button that adds one. */
final class VariableList {
    private final Form form;
    private final Graph opened;
    private final VBox rows = Layouts.stack();

    /** The name of the variable whose details are folded out. */
    private Optional<String> unfolded = Optional.empty();

    /** Reset leads back to the values in {@code opened}, or else to those that the page first showed. */
    VariableList(Form form, Graph opened) {
        this.form = form;
        this.opened = opened;
        form.section(
                rows,
                () -> form.document().graph().body().variables().stream()
                        .map(Variable::name)
                        .toList(),
                (names, inner) -> {
                    Buttons.reveal(rows, !names.isEmpty());
                    return names.stream().map(name -> entry(inner, name)).toList();
                });
    }

    Region view() {
        return rows;
    }

    Region addButton() {
        Button add = Buttons.menu(
                "add-variable",
                Feather.PLUS,
                "A variable is a value that any number of parameters can follow",
                () -> Stream.of(Variable.Kind.values())
                        .map(kind -> Buttons.item(Names.label(kind), () -> add(kind)))
                        .toList());
        add.setText("Add variable");
        return add;
    }

    private void add(Variable.Kind kind) {
        String name = VariableEdits.freeName(form.document().graph(), Names.of(kind));
        form.edit("Add variable", graph -> VariableEdits.add(graph, name, kind));
        unfold(Optional.of(name));
        if (rows.lookup("#variable-name") instanceof TextField field) {
            rows.applyCss();
            field.requestFocus();
            field.selectAll();
        }
    }

    private Region entry(Form outer, String name) {
        VBox row = new VBox();
        outer.section(
                row,
                () -> param(name).map(param -> List.of(param.kind(), param.help())),
                (declared, inner) ->
                        param(name).map(param -> row(inner, param)).stream().toList());
        VBox details = outer.foldOut(
                () -> unfolded.filter(name::equals),
                (same, inner) -> ParamDetails.ofVariable(inner, name, this::unfold));
        return Layouts.stack(row, details);
    }

    private Optional<Param<?>> param(String name) {
        return VariableEdits.named(form.document().graph(), name).map(Variable::param);
    }

    private <T> Region row(Form inner, Param<T> now) {
        String name = now.name();
        Param<T> param = new Param<>(name, now.kind(), valueWhenOpened(now), now.help());
        ParamRow<T> row =
                new ParamRow<>(inner, ParamEditors.idOf(param), param, EditableValue.variable(form.document(), param));
        row.offer(() -> List.of(
                Buttons.item("Edit name, range and help", () -> unfold(Optional.of(name))),
                Buttons.item("Move up", () -> move(name, -1)),
                Buttons.item("Move down", () -> move(name, 1)),
                Buttons.item(
                        "Remove", () -> form.edit("Remove variable", graph -> VariableEdits.remove(graph, name)))));
        return row.view();
    }

    /** Exposed parameters share the graph's list, but are shown apart, so it steps over them. */
    private void move(String name, int direction) {
        form.edit("Reorder", graph -> {
            List<NetworkParam> all = graph.body().params();
            List<Variable> variables = graph.body().variables();
            int from = variables.indexOf(VariableEdits.named(graph, name).orElseThrow());
            int to = Math.max(0, Math.min(variables.size() - 1, from + direction));
            return ExposedParamEdits.move(
                    graph, name, all.indexOf(variables.get(to)) - all.indexOf(variables.get(from)));
        });
    }

    private <T> T valueWhenOpened(Param<T> param) {

        return VariableEdits.named(form.document().openIn(opened), param.name())
                .map(Variable::param)
                .filter(old -> old.kind().equals(param.kind()))
                .map(old -> param.kind().read(old.defaultJson()))
                .orElse(param.defaultValue());
    }

    private void unfold(Optional<String> name) {
        unfolded = name;
        form.refresh();
    }
}
