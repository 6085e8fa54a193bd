package patina.ui.library;

import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.document.NodeChoice;
import patina.node.NodeType;
import patina.ui.canvas.GraphPanel;
import patina.ui.canvas.popup.NodeChoiceRow;
import patina.ui.command.DragCancellation;

/** Shows a row of the library. A click folds a heading; a double click or a drag onto the canvas adds an entry. */
final class LibraryCell extends ListCell<LibraryRow> {
    private static final double HELP_WIDTH = 300;

    private final Tooltip help = new Tooltip();
    private @Nullable NodeChoice dragged;

    LibraryCell(GraphPanel canvas, Consumer<LibraryRow> activate) {
        help.setWrapText(true);
        help.setMaxWidth(HELP_WIDTH);
        setOnMouseClicked(event -> {
            boolean enough = getItem() instanceof LibraryRow.Heading || event.getClickCount() == 2;
            if (enough && !isEmpty() && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                activate.accept(getItem());
            }
        });
        setOnMouseDragged(event -> {
            if (dragged == null && event.isPrimaryButtonDown() && getItem() instanceof LibraryRow.Entry entry) {
                dragged = entry.choice();
                setCursor(Cursor.CLOSED_HAND);
            }
            if (dragged != null) {
                canvas.dragIn(dragged, new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
        DragCancellation.cancellable(this, () -> () -> {
            dragged = null;
            setCursor(null);
            canvas.cancelDragIn();
        });
        setOnMouseReleased(event -> {
            NodeChoice choice = dragged;
            dragged = null;
            setCursor(null);
            if (choice != null) {
                canvas.drop(choice, new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
    }

    @Override
    protected void updateItem(@Nullable LibraryRow row, boolean empty) {
        super.updateItem(row, empty);
        setGraphic(null);
        setTooltip(null);
        if (row instanceof LibraryRow.Entry entry) {
            NodeType type = entry.choice().type();
            NodeChoiceRow.show(entry.choice(), this);
            help.setText(type.summary()
                    + (type.aliases().isEmpty() ? "" : "\nElsewhere: " + String.join(", ", type.aliases())));
            setTooltip(help);
        } else if (row instanceof LibraryRow.Heading heading) {
            Label name = new Label(
                    NodeChoiceRow.familyName(heading.family()) + (heading.open() ? "" : " (" + heading.count() + ")"),
                    new FontIcon(heading.open() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
            name.getStyleClass().add("family-heading");
            setGraphic(name);
        }
    }
}
