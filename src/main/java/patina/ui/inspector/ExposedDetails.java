package patina.ui.inspector;

import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.EditableValue;
import patina.graph.ExposedParam;
import patina.graph.ExposedParam.Limits;
import patina.graph.edit.ExposedParamEdits;
import patina.node.Range;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.NumberField;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The name, range and help of an exposed parameter, folded out under its row. */
final class ExposedDetails {
    private ExposedDetails() {}

    static Region of(Form form, String name, Runnable fold) {
        Document document = form.document();
        TextField title = TextFields.line(
                form,
                new EditableValue<>(
                        document,
                        "Rename exposed parameter",
                        graph -> name,
                        (graph, wanted) -> ExposedParamEdits.rename(graph, name, wanted)));
        TextField help = TextFields.line(
                form,
                new EditableValue<>(
                        document,
                        "Describe exposed parameter",
                        graph -> ExposedParamEdits.named(graph, name)
                                .map(ExposedParam::help)
                                .orElse(""),
                        (graph, text) -> ExposedParamEdits.describe(graph, name, text)));
        help.setPromptText("What it does, for whoever uses it");
        VBox view = Layouts.styled(
                Layouts.stack(Layouts.line(
                        Layouts.caption("Exposed as"),
                        Layouts.named(Layouts.growing(title), "exposed-name"),
                        Buttons.icon("exposed-done", Feather.CHECK, "Done", fold))),
                "details");
        ExposedParamEdits.named(document.graph(), name)
                .flatMap(exposed -> ExposedParamEdits.sharedRange(document.graph(), exposed))
                .ifPresent(range -> view.getChildren().add(limits(form, name, range)));
        Label targets = Layouts.growing(Layouts.note(""));
        form.observe(
                () -> ExposedParamEdits.named(document.graph(), name).stream()
                        .flatMap(exposed -> exposed.targets().stream())
                        .map(ExposedParam.Target::toString)
                        .collect(Collectors.joining(", ")),
                targets::setText);
        view.getChildren()
                .addAll(
                        Layouts.line(Layouts.caption("Help"), Layouts.named(Layouts.growing(help), "exposed-help")),
                        Layouts.line(Layouts.caption("Sets"), targets));
        return view;
    }

    private static Region limits(Form form, String name, Range range) {
        Limits widest = new Limits(range.min(), Math.max(range.max(), Math.nextUp(range.min())));
        EditableValue<Optional<Limits>> given = new EditableValue<>(
                form.document(),
                "Change range",
                graph -> ExposedParamEdits.named(graph, name).flatMap(ExposedParam::limits),
                (graph, limits) -> ExposedParamEdits.limit(graph, name, limits));
        EditableValue<Limits> limits = given.part(now -> now.orElse(widest), (old, wanted) -> Optional.of(wanted));
        NumberField min =
                NumberField.real(form, limits.part(Limits::min, (old, to) -> new Limits(to, old.max())), range);
        NumberField max =
                NumberField.real(form, limits.part(Limits::max, (old, to) -> new Limits(old.min(), to)), range);
        Button reset = Buttons.icon(
                "exposed-range-reset", Feather.ROTATE_CCW, "Use the whole range", () -> given.set(Optional.empty()));
        form.observe(() -> given.get().isPresent(), reset::setVisible);
        return Layouts.line(
                Layouts.caption("Range"),
                Layouts.named(Layouts.growing(min.withoutBar().titled("From")), "exposed-min"),
                Layouts.named(Layouts.growing(max.withoutBar().titled("To")), "exposed-max"),
                reset);
    }
}
