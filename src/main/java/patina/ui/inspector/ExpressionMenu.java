package patina.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.Drive;
import patina.document.EditableValue;
import patina.graph.Graph;
import patina.graph.Variable;
import patina.graph.edit.ExpressionEdits;
import patina.graph.edit.ParamSlot;
import patina.graph.edit.VariableEdits;
import patina.json.Json;
import patina.node.ExpressionJson;
import patina.node.Param;
import patina.node.ParamKind;
import patina.ui.inspector.control.ExpressionField;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.ParamEditors;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Lets a row's menu tie its parameter to a variable, and folds the ends of a driven value out under the row. */
final class ExpressionMenu<T> {
    private static final String NEW_NAME = "amount";

    private final Form form;
    private final Param<T> param;
    private final EditableValue<T> value;
    private final EditableValue<Json> json;
    private final Drive<T> drive;
    private boolean unfolded;

    private ExpressionMenu(Form form, Param<T> param, EditableValue<T> value) {
        this.form = form;
        this.param = param;
        this.value = value;
        json = value.json().orElseThrow();
        drive = new Drive<>(param.kind(), value);
    }

    /** Does nothing if the parameter takes no expression. A variable can be made only from a node's {@code slot}. */
    static <T> void addTo(
            ParamRow<T> row, Form form, Param<T> param, EditableValue<T> value, Optional<ParamSlot> slot) {
        if (value.json().isPresent()) {
            ExpressionMenu<T> menu = new ExpressionMenu<>(form, param, value);
            row.offer(() -> menu.items(row, slot));
            row.view().getChildren().add(form.foldOut(menu::shownVariable, menu::details));
        }
    }

    private List<MenuItem> items(ParamRow<T> row, Optional<ParamSlot> slot) {
        List<MenuItem> items = new ArrayList<>();
        items.add(Buttons.item("Type an expression", () -> ExpressionField.typeIn(row.view())));
        if (!value.expressions().isEmpty()) {
            items.add(Buttons.item(
                    "Remove expression",
                    () -> form.session().attempt(() -> json.set(param.kind().write(value.get())))));
        } else {
            slot.ifPresent(place -> items.add(Buttons.item(
                    "Make variable",
                    () -> form.edit(
                            "Make variable", graph -> ExpressionEdits.makeVariable(graph, place, param.name())))));
        }
        drive.variable(graph()).ifPresent(variable -> items.add(Buttons.item("Edit the ends", () -> unfold(true))));
        Menu driveBy = new Menu("Drive by…");
        for (Variable variable : graph().body().variables()) {
            if (variable.kind() != Variable.Kind.COLOR) {
                driveBy.getItems().add(Buttons.item(variable.name(), () -> driveBy(variable.name())));
            } else if (param.kind() instanceof ParamKind.Color) {
                driveBy.getItems()
                        .add(Buttons.item(variable.name(), () -> json.set(ExpressionJson.of(variable.spelling()))));
            }
        }
        driveBy.getItems().add(Buttons.item("New variable", this::driveByNew));
        items.add(driveBy);
        return items;
    }

    private void driveBy(String name) {
        form.edit("Drive by " + name, graph -> drive.by(graph, name));
        unfold(true);
    }

    private void driveByNew() {
        String name = VariableEdits.freeName(graph(), NEW_NAME);
        form.edit("Drive by a variable", graph -> drive.by(VariableEdits.add(graph, name, Variable.Kind.NUMBER), name));
        unfold(true);
    }

    /** Without its value, so that the controls are not rebuilt while that is dragged. */
    private Optional<Variable> shownVariable() {
        return unfolded
                ? drive.variable(graph())
                        .map(variable ->
                                variable.withValue(Drive.endsOf(variable).get(0)))
                : Optional.empty();
    }

    private Region details(Variable variable, Form inner) {
        TextField name = TextFields.line(inner, ParamDetails.variableName(inner, variable.name()));
        VBox view = ParamDetails.starting("Driven by", "drive", name, () -> unfold(false));
        for (int end = 0; end < 2; end++) {
            Json at = Drive.endsOf(variable).get(end);
            String caption = at instanceof Json.Bool on ? (on.value() ? "When on" : "When off") : "At " + at;
            view.getChildren()
                    .add(line(inner, caption, "drive-end-" + end, param.kind(), drive.end(form.document(), end)));
        }
        view.getChildren().add(present(inner, variable.param()));
        return view;
    }

    private static <V> Region present(Form inner, Param<V> variable) {
        return line(inner, "Now at", "drive-now", variable.kind(), EditableValue.variable(inner.document(), variable));
    }

    private static <V> Region line(Form inner, String caption, String id, ParamKind<V> kind, EditableValue<V> value) {
        return Layouts.row(caption, Layouts.field(ParamEditors.of(inner, id, kind, value), id));
    }

    private void unfold(boolean open) {
        unfolded = open;
        form.refresh();
    }

    private Graph graph() {
        return form.document().graph();
    }
}
