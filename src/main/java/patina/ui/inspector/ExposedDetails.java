package patina.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.Setting;
import patina.graph.Exposed;
import patina.graph.Exposing;
import patina.op.Range;
import patina.ui.widget.Buttons;

/** The name, range and help of an exposed parameter, folded out under its row. */
final class ExposedDetails {
    private ExposedDetails() {}

    static Region of(Form form, String name, Runnable fold) {
        Document document = form.document();
        TextField title = TextEntries.line(
                form,
                new Setting<>(
                        document,
                        "Rename exposed parameter",
                        graph -> name,
                        (graph, wanted) -> Exposing.rename(graph, name, wanted)));
        TextField help = TextEntries.line(
                form,
                new Setting<>(
                        document,
                        "Describe exposed parameter",
                        graph -> Exposing.named(graph, name).map(Exposed::help).orElse(""),
                        (graph, text) -> Exposing.describe(graph, name, text)));
        help.setPromptText("What it does, for whoever uses it");
        VBox view = Layouts.styled(
                Layouts.stack(Layouts.line(
                        Layouts.caption("Exposed as"),
                        Layouts.named(Layouts.growing(title), "exposed-name"),
                        Buttons.icon("exposed-done", Feather.CHECK, "Done", fold))),
                "details");
        Exposing.named(document.graph(), name)
                .flatMap(exposed -> Exposing.sharedRange(document.graph(), exposed))
                .ifPresent(range -> view.getChildren().add(limits(form, name, range)));
        Label targets = Layouts.growing(Layouts.note(""));
        form.observe(
                () -> Exposing.named(document.graph(), name)
                        .map(Exposed::targets)
                        .orElse(List.of()),
                all -> targets.setText(
                        all.stream().map(Exposed.Target::toString).collect(Collectors.joining(", "))));
        view.getChildren()
                .addAll(
                        Layouts.line(Layouts.caption("Help"), Layouts.named(Layouts.growing(help), "exposed-help")),
                        Layouts.line(Layouts.caption("Sets"), targets));
        return view;
    }

    private static Region limits(Form form, String name, Range range) {
        Exposed.Limits widest = new Exposed.Limits(range.min(), Math.max(range.max(), Math.nextUp(range.min())));
        Setting<Optional<Exposed.Limits>> given = new Setting<>(
                form.document(),
                "Change range",
                graph -> Exposing.named(graph, name).flatMap(Exposed::limits),
                (graph, limits) -> Exposing.limit(graph, name, limits));
        Setting<Exposed.Limits> limits = given.part(now -> now.orElse(widest), (old, wanted) -> Optional.of(wanted));
        NumberField min = NumberField.real(
                form, limits.part(Exposed.Limits::min, (old, to) -> new Exposed.Limits(to, old.max())), range);
        NumberField max = NumberField.real(
                form, limits.part(Exposed.Limits::max, (old, to) -> new Exposed.Limits(old.min(), to)), range);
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
