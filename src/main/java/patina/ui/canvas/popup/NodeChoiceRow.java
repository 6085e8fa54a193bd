package patina.ui.canvas.popup;

import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import patina.document.NodeChoice;
import patina.node.Category;
import patina.node.Names;
import patina.ui.canvas.command.AddCommands;

/** How a node type is listed: its family's colour, its name, and its key if it has one. */
public final class NodeChoiceRow {
    private NodeChoiceRow() {}

    /** Fills a list's cell. The row takes the cell's width, so that the list never scrolls sideways. */
    public static void show(NodeChoice choice, ListCell<?> cell) {
        Label name = new Label(choice.label());
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        Label key = new Label(AddCommands.keyOf(choice.type().type())
                .map(keys -> KeyCombination.valueOf(keys).getDisplayText())
                .orElse(""));
        key.getStyleClass().add("key");
        key.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = new HBox(chip(choice.type().category()), name, key);
        row.getStyleClass().add("choice-row");
        cell.setPrefWidth(0);
        cell.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        cell.setGraphic(row);
    }

    public static Region chip(Category family) {
        Region chip = new Region();
        chip.getStyleClass().add("family-chip");
        chip.setStyle("-fx-background-color: -family-" + Names.of(family));
        return chip;
    }

    public static String familyName(Category family) {
        return switch (family) {
            case COLOR -> "Colour";
            case GROUP -> "Groups";
            default -> Names.label(Names.of(family));
        };
    }

    /** Lets Up and Down in a search field move through its list. */
    public static void moveSelection(ListView<?> list, KeyEvent event) {
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            int step = event.getCode() == KeyCode.UP ? -1 : 1;
            int index = Math.max(
                    0,
                    Math.min(
                            list.getItems().size() - 1, list.getSelectionModel().getSelectedIndex() + step));
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - 5));
            event.consume();
        }
    }
}
