package patina.ui.canvas.popup;

import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import patina.document.NodeChoice;
import patina.node.Category;
import patina.node.Names;
import patina.ui.command.KeyFilters;
import patina.ui.widget.Layouts;

/** Gives the node search and the library the same look: each row has a family's colour, a name and a shortcut key. */
public final class NodeChoiceRow {
    private NodeChoiceRow() {}

    /** Fills a list's cell. The row takes the cell's width, so that the list never scrolls sideways. */
    public static void show(NodeChoice choice, ListCell<?> cell) {
        show(choice, familyChip(choice.family()), cell);
    }

    /** With another graphic before the name. Returns the row. */
    public static HBox show(NodeChoice choice, Region graphic, ListCell<?> cell) {
        String key = NodeShortcuts.keyOf(choice)
                .map(keys -> KeyCombination.valueOf(keys).getDisplayText())
                .orElse("");
        return fill(graphic, choice.label(), key, cell);
    }

    /** {@code note} stands at the right end of the row. */
    static void show(Category family, String label, String note, ListCell<?> cell) {
        fill(familyChip(family), label, note, cell);
    }

    private static HBox fill(Region graphic, String label, String note, ListCell<?> cell) {
        Label name = new Label(label);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        Label key = new Label(note);
        key.getStyleClass().add("key");
        key.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Layouts.styled(new HBox(graphic, name, key), "choice-row");
        cell.setPrefWidth(0);
        cell.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        cell.setGraphic(row);
        return row;
    }

    public static Region familyChip(Category family) {
        Region chip = Layouts.styled(new Region(), "family-chip");
        chip.setStyle("-fx-background-color: -family-" + Names.of(family));
        return chip;
    }

    public static String familyName(Category family) {
        return family == Category.GROUP ? "Groups" : Names.label(family);
    }

    /** Styles a list of search results, and lets Up and Down in its search field move the selection. */
    public static void setUpList(ListView<?> list, TextField query) {
        list.getStyleClass().add("choices");
        list.setFocusTraversable(false);
        list.setPlaceholder(new Label("No node matches"));
        KeyFilters.onKey(query, KeyCode.UP, event -> moveSelection(list, -1));
        KeyFilters.onKey(query, KeyCode.DOWN, event -> moveSelection(list, 1));
    }

    private static void moveSelection(ListView<?> list, int step) {
        int wanted = list.getSelectionModel().getSelectedIndex() + step;
        int index = Math.max(0, Math.min(list.getItems().size() - 1, wanted));
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - 5));
    }
}
