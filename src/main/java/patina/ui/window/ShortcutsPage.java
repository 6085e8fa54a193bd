package patina.ui.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import patina.node.Names;
import patina.ui.command.Command;
import patina.ui.command.KeyNames;
import patina.ui.widget.Layouts;

/** The Help page that lists every command's keys, and what the mouse does. */
final class ShortcutsPage {
    private static final int COLUMNS = 3;

    private record Row(String action, String input) {}

    private static final List<Row> MOUSE = List.of(
            new Row("Edit a node", "Click"),
            new Row("Pin it in the preview", "Double click"),
            new Row("Search for a node", "Right click"),
            new Row("Select several", "Drag on the canvas"),
            new Row("Pan", "Right, middle or Alt drag"),
            new Row("Zoom", "Wheel or pinch"),
            new Row("Change a number finely", "Shift drag"),
            new Row("Add a point to a path", "Double click"));

    private static final List<Row> INSPECTOR = List.of(
            new Row("Next or previous field", "Tab or Shift+Tab"),
            new Row("A parameter's menu", "Alt+Enter"),
            new Row("Another stop or point", "Page Up or Page Down"),
            new Row("Add a stop or point", "Insert or +"),
            new Row("Leave", "Escape"));

    private ShortcutsPage() {}

    static Node of(List<Command> commands) {
        Map<String, List<Row>> sections = new LinkedHashMap<>(Map.of("Mouse", MOUSE));
        commands.stream()
                .filter(command -> !command.keys().isEmpty())
                .sorted(Comparator.comparing(Command::menu))
                .forEach(command -> sections.computeIfAbsent(Names.label(command.menu()), name -> new ArrayList<>())
                        .add(new Row(
                                command.fullLabel(),
                                command.keys().stream()
                                        .map(KeyNames::of)
                                        .distinct()
                                        .collect(Collectors.joining(" or ")))));
        sections.put("In the inspector", INSPECTOR);
        List<VBox> columns = Stream.generate(VBox::new).limit(COLUMNS).toList();
        sections.forEach((title, rows) -> {
            VBox shortest = Collections.min(
                    columns,
                    Comparator.comparingInt(column -> column.getChildren().size()));
            shortest.getChildren().add(Layouts.label(title, "shortcuts-title"));
            rows.forEach(row -> shortest.getChildren()
                    .add(new HBox(
                            12,
                            new Label(row.action()),
                            WindowControls.spacer(),
                            Layouts.label(row.input(), "shortcuts-key"))));
        });
        HBox page = Layouts.styled(new HBox(columns.toArray(Node[]::new)), "shortcuts");
        ScrollPane scroll = new ScrollPane(page);
        // Only a bar that is always there counts in the pane's width. Another would take its room from the text.
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        scroll.setAccessibleText("Shortcuts");
        // So that the arrows and Page Down scroll it. Later, because a dialog first gives its button the focus.
        Platform.runLater(scroll::requestFocus);
        return scroll;
    }
}
