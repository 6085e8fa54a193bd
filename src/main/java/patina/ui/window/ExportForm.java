package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.ExportJob;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.export.ExportOptions;
import patina.export.FileFormat;
import patina.export.NamePattern;
import patina.export.Target;
import patina.file.FileException;
import patina.graph.GraphException;
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.node.BadValueException;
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

    private static final List<Option<Encoding>> ENCODINGS = List.of(
            new Option<>("PNG, 8 bits, and 16 for height", new Encoding(FileFormat.PNG, OptionalInt.empty())),
            new Option<>("PNG, 8 bits", new Encoding(FileFormat.PNG, OptionalInt.of(8))),
            new Option<>("PNG, 16 bits", new Encoding(FileFormat.PNG, OptionalInt.of(16))),
            new Option<>("OpenEXR, 32-bit float, linear", new Encoding(FileFormat.EXR, OptionalInt.empty())),
            new Option<>("TGA, 8 bits", new Encoding(FileFormat.TGA, OptionalInt.empty())));

    private record Encoding(FileFormat format, OptionalInt depth) {}

    private record Option<T>(String label, T value) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final GridPane grid = Layouts.styled(new GridPane(), "export-form");
    private final TextField folder = Layouts.named(new TextField(), "export-folder");
    private final TextField name = Layouts.named(new TextField(), "export-name");
    private final TextField pattern = Layouts.named(new TextField(), "export-pattern");
    private final ComboBox<Option<Optional<OutputPort>>> subject;
    private final ComboBox<Option<Target>> target;
    private final ComboBox<Option<OptionalInt>> width;
    private final ComboBox<Option<Encoding>> encoding;
    private final CheckBox dither = new CheckBox("Dither 8-bit files");
    private final CheckBox onSave = Layouts.named(new CheckBox("Export on save"), "export-on-save");
    private final Label caution = Layouts.named(new Label(), "export-caution");
    private final PackingFields packings;
    private final ExportFileList files = new ExportFileList();
    private final BooleanProperty incomplete = new SimpleBooleanProperty();
    private final Workspace workspace;
    private final Plan plan;
    private final ScrollPane view;

    ExportForm(Workspace workspace, ExportJob start, FileDialogs dialogs) {
        this.workspace = workspace;
        Document document = workspace.document();
        ExportOptions options = start.options();
        plan = Plan.of(document.root(), document.folder());
        subject = box("export-what", subjects(document), start.single());
        target = box(
                "export-target",
                Stream.of(Target.values())
                        .map(each -> new Option<>(each.label(), each))
                        .toList(),
                options.target());
        width = box("export-size", sizes(document.root().size(), options.width()), options.width());
        OptionalInt depth = options.format() == FileFormat.PNG ? options.depth() : OptionalInt.empty();
        encoding = box("export-format", ENCODINGS, new Encoding(options.format(), depth));
        packings = new PackingFields(options.packings(), plan.outputs(), this::refresh);
        dither.setSelected(options.dither());
        onSave.setSelected(options.onSave());
        name.setText(options.material().orElse(document.name()));
        pattern.setText(options.pattern().text());
        folder.setText(options.folder().toString());
        view = layOut(WindowControls.button(
                "Choose…",
                Feather.FOLDER,
                () -> dialogs.folder("Export to", options.folder())
                        .ifPresent(chosen -> folder.setText(chosen.toString()))));
        Stream.<ObservableValue<?>>of(
                        subject.valueProperty(),
                        target.valueProperty(),
                        width.valueProperty(),
                        encoding.valueProperty(),
                        folder.textProperty(),
                        name.textProperty(),
                        pattern.textProperty())
                .forEach(field -> field.addListener((property, before, after) -> refresh()));
        refresh();
    }

    Node view() {
        return view;
    }

    ObservableValue<Boolean> incomplete() {
        return incomplete;
    }

    /** Empty while the form is {@link #incomplete}. */
    Optional<ExportJob> job() {
        return incomplete.get() ? Optional.empty() : Optional.of(read());
    }

    private ScrollPane layOut(Button browse) {
        HBox.setHgrow(folder, Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), new ColumnConstraints(FIELD_WIDTH));
        row("Export", subject);
        row("For", target);
        row("Size", width);
        row("Format", encoding);
        row("Folder", new HBox(6, folder, browse));
        row("Name", name);
        row("Files", pattern);
        row("", Layouts.label("{graph} is the name. Also {map}, {size} and {seed}.", "modal-text"));
        row("", new HBox(24, dither, onSave));
        caution.setWrapText(true);
        caution.setPrefWidth(FIELD_WIDTH);
        caution.setMinHeight(Region.USE_PREF_SIZE);
        caution.visibleProperty().bind(caution.textProperty().isNotEmpty());
        caution.managedProperty().bind(caution.visibleProperty());
        row("", caution);
        ScrollPane scroll = new ScrollPane(new VBox(8, new HBox(24, grid, files.view()), packings.view()));
        scroll.setFitToWidth(true);
        return scroll;
    }

    /** Lists the files that the fields now stand for, or says what is wrong with them. */
    private void refresh() {
        boolean single = subject.getValue().value().isPresent();
        Stream.of(target, onSave, packings.view()).forEach(field -> field.setDisable(single));
        boolean forEngine = chosenTarget() != Target.PLAIN;
        boolean noRoles = forEngine && plan.outputs().byRole().isEmpty();
        String warning = noRoles ? NO_ROLES : sharedRoles(plan.outputs());
        caution.setText(forEngine ? warning : "");
        caution.getStyleClass().setAll("label", noRoles ? Styles.DANGER : Styles.WARNING);
        try {
            ExportJob job = read();
            List<Path> planned = job.files(plan, workspace.session().renders().workers());
            files.show(job.options().folder(), planned, workspace.exports().foreign(planned));
            incomplete.set(noRoles);
        } catch (BadValueException | FileException | GraphException | InvalidPathException e) {
            files.refuse("Cannot export: " + e.getMessage() + ".");
            incomplete.set(true);
        }
    }

    private ExportJob read() {
        Optional<OutputPort> single = subject.getValue().value();
        String typed = folder.getText().strip();
        String material = name.getText().strip();
        if (typed.isEmpty() || material.isEmpty()) {
            throw new BadValueException(typed.isEmpty() ? "the folder is empty" : "the name is empty");
        }
        String path = typed.matches("~([/\\\\].*)?") ? System.getProperty("user.home") + typed.substring(1) : typed;
        String graphName = workspace.document().name();
        return new ExportJob(
                new ExportOptions(
                        GraphPaths.real(plan.folder()).resolve(path).normalize(),
                        Optional.of(material).filter(text -> !text.equals(graphName)),
                        new NamePattern(pattern.getText().strip()),
                        target.getValue().value(),
                        encoding.getValue().value().format(),
                        width.getValue().value(),
                        encoding.getValue().value().depth(),
                        dither.isSelected(),
                        packings.packings(),
                        onSave.isSelected()),
                graphName,
                single);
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

    private static List<Option<OptionalInt>> sizes(Size own, OptionalInt chosen) {
        return Stream.concat(
                        Stream.of(OptionalInt.empty()),
                        Stream.concat(WIDTHS.stream(), chosen.stream().boxed())
                                .distinct()
                                .sorted()
                                .map(OptionalInt::of))
                .map(width -> {
                    Size size = ExportOptions.scaled(own, width);
                    return new Option<>(
                            size.width() + " × " + size.height() + (width.isEmpty() ? ", the graph's" : ""), width);
                })
                .toList();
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
