package patina.ui.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.EditableValue;
import patina.graph.ExposedParam;
import patina.graph.ExposedParam.Limits;
import patina.graph.Graph;
import patina.graph.Variable;
import patina.graph.edit.ExposedParamEdits;
import patina.graph.edit.VariableEdits;
import patina.node.Range;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.NumberField;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The name, range and help of a variable or an exposed parameter, folded out under its row. */
final class ParamDetails {
    private static final Range ANY = new Range(-1e9f, 1e9f, 0, 10, Range.Unit.NONE);

    private ParamDetails() {}

    /** {@code unfold} is given the variable's new name, or nothing when the user is done. */
    static Region ofVariable(Form form, String name, Consumer<Optional<String>> unfold) {
        Function<Graph, Optional<Variable>> variable = graph -> VariableEdits.named(graph, name);
        TextField title = TextFields.line(form, () -> name, wanted -> {
            variableName(form, name).set(wanted);
            unfold.accept(Optional.of(VariableEdits.nameFor(wanted)));
        });
        VBox view = starting("Name", "variable", title, () -> unfold.accept(Optional.empty()));
        if (variable.apply(form.document().graph())
                .filter(found -> found.kind().takesRange())
                .isPresent()) {
            EditableValue<Limits> limits = new EditableValue<>(
                    form.document(),
                    "Change range",
                    graph -> variable.apply(graph).flatMap(Variable::limits).orElse(new Limits(ANY.min(), ANY.max())),
                    (graph, wanted) -> VariableEdits.limit(graph, name, Optional.of(wanted)));
            view.getChildren().add(rangeRow(form, "variable", limits, ANY));
        }
        EditableValue<String> help = new EditableValue<>(
                form.document(),
                "Describe variable",
                graph -> variable.apply(graph).map(Variable::help).orElse(""),
                (graph, text) -> VariableEdits.describe(graph, name, text));
        view.getChildren().add(helpRow(form, "variable", help));
        return view;
    }

    static Region ofExposed(Form form, String name, Runnable fold) {
        Document document = form.document();
        Function<Graph, Optional<ExposedParam>> exposed = graph -> ExposedParamEdits.named(graph, name);
        EditableValue<String> title = new EditableValue<>(
                document,
                "Rename exposed parameter",
                graph -> name,
                (graph, wanted) -> ExposedParamEdits.rename(graph, name, wanted));
        VBox view = starting("Exposed as", "exposed", TextFields.line(form, title), fold);
        exposed.apply(document.graph())
                .flatMap(found -> ExposedParamEdits.sharedRange(document.graph(), found))
                .ifPresent(range -> view.getChildren().add(exposedRange(form, name, range)));
        EditableValue<String> help = new EditableValue<>(
                document,
                "Describe exposed parameter",
                graph -> exposed.apply(graph).map(ExposedParam::help).orElse(""),
                (graph, text) -> ExposedParamEdits.describe(graph, name, text));
        Label targets = Layouts.growing(Layouts.note(""));
        form.observe(
                () -> exposed.apply(document.graph())
                        .map(ExposedParam::targetNames)
                        .orElse(""),
                targets::setText);
        view.getChildren().addAll(helpRow(form, "exposed", help), Layouts.row("Sets", targets));
        return view;
    }

    /** The box of any details, with its first row: a name, and a button to fold it. Their ids start with {@code id}. */
    static VBox starting(String caption, String id, TextField name, Runnable fold) {
        Button done = Buttons.icon(id + "-done", Feather.CHECK, "Done", fold);
        return Layouts.styled(Layouts.stack(Layouts.row(caption, Layouts.field(name, id + "-name"), done)), "details");
    }

    static EditableValue<String> variableName(Form form, String name) {
        return new EditableValue<>(
                form.document(),
                "Rename variable",
                graph -> name,
                (graph, wanted) -> VariableEdits.rename(graph, name, wanted));
    }

    private static Region exposedRange(Form form, String name, Range range) {
        Limits widest = new Limits(range.min(), Math.max(range.max(), Math.nextUp(range.min())));
        EditableValue<Optional<Limits>> given = new EditableValue<>(
                form.document(),
                "Change range",
                graph -> ExposedParamEdits.named(graph, name).flatMap(ExposedParam::limits),
                (graph, limits) -> ExposedParamEdits.limit(graph, name, limits));
        Button reset = Buttons.icon(
                "exposed-range-reset", Feather.ROTATE_CCW, "Use the whole range", () -> given.set(Optional.empty()));
        form.observe(() -> given.get().isPresent(), reset::setVisible);
        HBox row =
                rangeRow(form, "exposed", given.part(now -> now.orElse(widest), (old, to) -> Optional.of(to)), range);
        row.getChildren().add(reset);
        return row;
    }

    private static HBox rangeRow(Form form, String id, EditableValue<Limits> limits, Range range) {
        NumberField min =
                NumberField.real(form, limits.part(Limits::min, (old, to) -> new Limits(to, old.max())), range);
        NumberField max =
                NumberField.real(form, limits.part(Limits::max, (old, to) -> new Limits(old.min(), to)), range);
        return Layouts.row(
                "Range",
                Layouts.field(min.withoutBar().titled("From"), id + "-min"),
                Layouts.field(max.withoutBar().titled("To"), id + "-max"));
    }

    private static Region helpRow(Form form, String id, EditableValue<String> help) {
        TextField field = TextFields.line(form, help);
        field.setPromptText("What it does, for whoever uses it");
        return Layouts.row("Help", Layouts.field(field, id + "-help"));
    }
}
