package patina.ui.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.EditableValue;
import patina.graph.ExposedParam.Limits;
import patina.graph.Variable;
import patina.graph.edit.VariableEdits;
import patina.node.Range;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.NumberField;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The name, range and help of a variable, folded out under its row. */
final class VariableDetails {
    private static final Range ANY = new Range(-1e9f, 1e9f, 0, 10, Range.Unit.NONE);

    private VariableDetails() {}

    /** {@code unfold} is given the variable's new name, or nothing when the user is done. */
    static Region of(Form form, String name, Consumer<Optional<String>> unfold) {
        TextField title = TextFields.line(form, () -> name, wanted -> {
            rename(form, name).set(wanted);
            unfold.accept(Optional.of(VariableEdits.nameFor(wanted)));
        });
        TextField help = TextFields.line(
                form,
                new EditableValue<>(
                        form.document(),
                        "Describe variable",
                        graph -> VariableEdits.named(graph, name)
                                .map(Variable::help)
                                .orElse(""),
                        (graph, text) -> VariableEdits.describe(graph, name, text)));
        help.setPromptText("What it does, for whoever uses it");
        VBox view = Layouts.stack(Layouts.line(
                Layouts.caption("Name"),
                Layouts.named(Layouts.growing(title), "variable-name"),
                Buttons.icon("variable-done", Feather.CHECK, "Done", () -> unfold.accept(Optional.empty()))));
        VariableEdits.named(form.document().graph(), name)
                .filter(variable -> variable.kind().takesRange())
                .ifPresent(variable -> view.getChildren().add(limits(form, name)));
        view.getChildren()
                .add(Layouts.line(Layouts.caption("Help"), Layouts.named(Layouts.growing(help), "variable-help")));
        return Layouts.styled(view, "details");
    }

    /** A field that renames the variable. */
    static TextField name(Form form, String name) {
        return TextFields.line(form, rename(form, name));
    }

    private static EditableValue<String> rename(Form form, String name) {
        return new EditableValue<>(
                form.document(),
                "Rename variable",
                graph -> name,
                (graph, wanted) -> VariableEdits.rename(graph, name, wanted));
    }

    private static Region limits(Form form, String name) {
        EditableValue<Limits> limits = new EditableValue<>(
                form.document(),
                "Change range",
                graph -> VariableEdits.named(graph, name)
                        .flatMap(Variable::limits)
                        .orElse(new Limits(ANY.min(), ANY.max())),
                (graph, wanted) -> VariableEdits.limit(graph, name, Optional.of(wanted)));
        NumberField min = NumberField.real(form, limits.part(Limits::min, (old, to) -> new Limits(to, old.max())), ANY);
        NumberField max = NumberField.real(form, limits.part(Limits::max, (old, to) -> new Limits(old.min(), to)), ANY);
        return Layouts.line(
                Layouts.caption("Range"),
                Layouts.named(Layouts.growing(min.withoutBar().titled("From")), "variable-min"),
                Layouts.named(Layouts.growing(max.withoutBar().titled("To")), "variable-max"));
    }
}
