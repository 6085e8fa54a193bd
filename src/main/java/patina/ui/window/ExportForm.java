package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.ExportJob;
import patina.eval.GraphOutputs;
import patina.export.ExportSettings;
import patina.export.Target;
import patina.graph.OutputPort;
import patina.nodes.graph.OutputNode;
import patina.texture.Size;
import patina.ui.platform.FileDialogs;
import patina.ui.widget.Layouts;

/** The fields of the export dialog. */
final class ExportForm {
    private static final List<Integer> WIDTHS = List.of(256, 512, 1024, 2048, 4096, 8192);

    private static final int MAX_WARNINGS = 3;
    private static final double FIELD_WIDTH = 380;
    private static final String NO_ROLES = "No output has a role, so the material would be empty. Select each output"
            + " node and set its Role, such as Colour or Normal. Or export for any program, which needs no roles.";

    private record Option<T>(String label, T value) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final GridPane grid = Layouts.styled(new GridPane(), "export-form");
    private final TextField folder = new TextField();
    private final TextField name = new TextField();
    private final ComboBox<Option<Optional<OutputPort>>> subject;
    private final ComboBox<Option<Target>> target;
    private final ComboBox<Option<OptionalInt>> width;
    private final ComboBox<Option<OptionalInt>> depth;
    private final CheckBox dither = new CheckBox("Dither 8-bit files");
    private final Path base;
    private final BooleanBinding emptyMaterial;

    ExportForm(Document document, ExportJob start, FileDialogs dialogs) {
        ExportSettings settings = start.settings();
        base = document.folder();
        subject = box("export-what", subjects(document), start.single());
        target = box(
                "export-target",
                Stream.of(Target.values()).map(ExportForm::option).toList(),
                settings.target());
        width = box("export-size", sizes(document.root().size(), settings), start.width());
        depth = box(
                "export-depth",
                List.of(
                        new Option<>("8 bits, and 16 for height", OptionalInt.empty()),
                        new Option<>("8 bits", OptionalInt.of(8)),
                        new Option<>("16 bits", OptionalInt.of(16))),
                settings.depth());
        target.disableProperty()
                .bind(subject.valueProperty().map(option -> option.value().isPresent()));
        dither.setSelected(settings.dither());
        name.setId("export-name");
        name.setText(settings.name());
        folder.setId("export-folder");
        folder.setText(settings.folder().toString());
        HBox.setHgrow(folder, Priority.ALWAYS);
        Button browse = WindowControls.button(
                "Choose…",
                Feather.FOLDER,
                () -> dialogs.folder("Export to", settings.folder())
                        .ifPresent(chosen -> folder.setText(chosen.toString())));
        grid.getColumnConstraints().addAll(new ColumnConstraints(), new ColumnConstraints(FIELD_WIDTH));
        row("Export", subject);
        row("For", target);
        row("Size", width);
        row("Depth", depth);
        row("", dither);
        row("Folder", new HBox(6, folder, browse));
        row("Name", name);
        row("", Layouts.label("Files are called name_map.png.", "modal-text"));
        GraphOutputs outputs = GraphOutputs.of(document.root(), document.folder());
        BooleanBinding forEngine = Bindings.createBooleanBinding(
                () -> chosenTarget() != Target.PLAIN, subject.valueProperty(), target.valueProperty());
        boolean noRoles = outputs.byRole().isEmpty();
        emptyMaterial = forEngine.and(new SimpleBooleanProperty(noRoles));
        String warning = noRoles ? NO_ROLES : sharedRoles(outputs);
        if (!warning.isEmpty()) {
            Label label = WindowControls.wrapped(warning, noRoles ? Styles.DANGER : Styles.WARNING);
            label.setId("export-caution");
            label.setPrefWidth(FIELD_WIDTH);
            label.setMinHeight(Region.USE_PREF_SIZE);
            label.visibleProperty().bind(forEngine);
            label.managedProperty().bind(forEngine);
            row("", label);
        }
    }

    Node view() {
        return grid;
    }

    ObservableValue<Boolean> incomplete() {
        return Bindings.createBooleanBinding(
                () -> folder.getText().isBlank() || name.getText().isBlank() || emptyMaterial.get(),
                folder.textProperty(),
                name.textProperty(),
                emptyMaterial);
    }

    /** Throws {@link InvalidPathException}. */
    ExportJob job() {
        Optional<OutputPort> single = subject.getValue().value();
        String typed = folder.getText().strip();
        Path destination = base.resolve(
                typed.matches("~([/\\\\].*)?") ? System.getProperty("user.home") + typed.substring(1) : typed);
        return new ExportJob(
                new ExportSettings(
                        destination,
                        name.getText().strip(),
                        chosenTarget(),
                        depth.getValue().value(),
                        dither.isSelected()),
                single,
                width.getValue().value());
    }

    private Target chosenTarget() {
        return subject.getValue().value().isPresent()
                ? Target.PLAIN
                : target.getValue().value();
    }

    private static String sharedRoles(GraphOutputs outputs) {
        return outputs.passedOver().stream()
                .limit(MAX_WARNINGS)
                .map(message -> "The " + message + ".")
                .collect(Collectors.joining("\n"));
    }

    private void row(String label, Node field) {
        Label caption = new Label(label);
        if (!label.isEmpty()) {
            caption.setLabelFor(field instanceof HBox line ? line.getChildren().get(0) : field);
        }
        grid.addRow(grid.getRowCount(), caption, field);
    }

    private static List<Option<Optional<OutputPort>>> subjects(Document document) {
        List<Option<Optional<OutputPort>>> options = new ArrayList<>();
        int outputs = document.root().body().ofType(OutputNode.TYPE).size();
        if (outputs > 0) {
            options.add(new Option<>(
                    outputs == 1 ? "The output node" : "All " + outputs + " output nodes", Optional.empty()));
        }
        document.shown()
                .ifPresent(output ->
                        options.add(new Option<>("Only " + output + ", the node in the preview", Optional.of(output))));
        return options;
    }

    private static List<Option<OptionalInt>> sizes(Size own, ExportSettings settings) {
        return Stream.concat(Stream.of(OptionalInt.empty()), WIDTHS.stream().map(OptionalInt::of))
                .map(width -> {
                    Size size = new ExportJob(settings, Optional.empty(), width).sizeFor(own);
                    return new Option<>(
                            size.width() + " × " + size.height() + (width.isEmpty() ? ", the graph's" : ""), width);
                })
                .toList();
    }

    private static Option<Target> option(Target target) {
        return new Option<>(target.label(), target);
    }

    private static <T> ComboBox<Option<T>> box(String id, List<Option<T>> options, T chosen) {
        ComboBox<Option<T>> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setValue(options.stream()
                .filter(option -> option.value().equals(chosen))
                .findFirst()
                .orElse(options.get(0)));
        return box;
    }
}
