package patina.ui.window;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.eval.GraphOutputs;
import patina.export.CustomPacking;
import patina.graph.Ids;
import patina.node.Names;
import patina.nodes.graph.Role;
import patina.ui.widget.Layouts;

/** The export dialog's rows for the user's own packed files: a name, and a map for each channel. */
final class PackingFields {
    private static final String NONE = "none";
    private static final List<String> LETTERS = List.of("R", "G", "B", "A");
    private static final double NAME_WIDTH = 96;
    private static final double CHANNEL_WIDTH = 138;

    private record Row(TextField name, List<ComboBox<String>> channels) {}

    private final List<Row> rows = new ArrayList<>();
    private final VBox view = new VBox(6);
    private final Set<String> sources = new LinkedHashSet<>();
    private final Runnable changed;

    PackingFields(List<CustomPacking> packings, GraphOutputs outputs, Runnable changed) {
        this.changed = changed;
        List<String> maps = Stream.concat(
                        Role.MAPS.stream().map(Names::of),
                        outputs.all().stream()
                                .filter(output ->
                                        !output.equals(outputs.byRole().get(output.role())))
                                .map(output -> output.name()))
                .toList();
        sources.addAll(List.of(NONE, "0", "1"));
        sources.addAll(maps);
        maps.forEach(map -> sources.add("1 - " + map));
        sources.addAll(List.of("color.r", "color.g", "color.b", "color.a", "normal.r", "normal.g", "1 - normal.g"));
        packings.forEach(packing -> sources.addAll(packing.channels()));
        Button add = WindowControls.button("Add a packed file", Feather.PLUS, () -> {
            List<String> taken = rows.stream().map(row -> row.name().getText()).toList();
            add(new CustomPacking(Ids.fresh("packed", taken::contains), List.of("metallic", "roughness", "occlusion")));
            changed.run();
        });
        view.getChildren().add(Layouts.named(add, "export-add-packing"));
        packings.forEach(this::add);
    }

    Node view() {
        return view;
    }

    /** Channels set to none are left off the end, and are black elsewhere. Throws {@link BadValueException}. */
    List<CustomPacking> packings() {
        List<CustomPacking> packings = new ArrayList<>();
        for (Row row : rows) {
            List<String> chosen =
                    row.channels().stream().map(ComboBox::getValue).toList();
            boolean grey = chosen.subList(1, 4).stream().allMatch(NONE::equals);
            int count = chosen.get(3).equals(NONE) ? 3 : 4;
            packings.add(new CustomPacking(
                    row.name().getText().strip(),
                    chosen.subList(0, grey ? 1 : count).stream()
                            .map(source -> source.equals(NONE) ? "0" : source)
                            .toList()));
        }
        return List.copyOf(packings);
    }

    private void add(CustomPacking packing) {
        Row row = new Row(new TextField(packing.name()), new ArrayList<>());
        row.name().setPrefWidth(NAME_WIDTH);
        row.name().textProperty().addListener((property, before, after) -> changed.run());
        HBox line = Layouts.styled(new HBox(6, row.name()), "export-packing");
        line.setAlignment(Pos.CENTER_LEFT);
        for (int i = 0; i < LETTERS.size(); i++) {
            ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(sources));
            box.setValue(i < packing.channels().size() ? packing.channels().get(i) : NONE);
            box.setPrefWidth(CHANNEL_WIDTH);
            box.valueProperty().addListener((property, before, after) -> changed.run());
            row.channels().add(box);
            line.getChildren().addAll(new Label(LETTERS.get(i)), box);
        }
        line.getChildren().add(WindowControls.tool("Remove this packed file", Feather.X, () -> {
            rows.remove(row);
            view.getChildren().remove(line);
            view.getChildren().get(rows.size()).requestFocus();
            changed.run();
        }));
        view.getChildren().add(rows.size(), line);
        rows.add(row);
    }
}
