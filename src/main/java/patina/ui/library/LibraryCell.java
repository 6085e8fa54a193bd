package patina.ui.library;

import java.util.function.Consumer;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.document.NodeChoice;
import patina.node.NodeType;
import patina.ui.canvas.GraphPanel;
import patina.ui.canvas.popup.NodeChoiceRow;
import patina.ui.command.DragCancellation;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Shows a row of the library. A click folds a heading; a double click or a drag onto the canvas adds an entry. */
final class LibraryCell extends ListCell<LibraryRow> {
    private static final double HELP_WIDTH = 300;
    private static final int PICTURE = 28;
    private static final int HELP_PICTURE = 160;

    private final Tooltip help = new Tooltip();
    private final LibraryPictures pictures;
    private final OwnGroupActions ownGroups;
    private @Nullable NodeChoice dragged;

    LibraryCell(GraphPanel canvas, Consumer<LibraryRow> activate, LibraryPictures pictures, OwnGroupActions ownGroups) {
        this.pictures = pictures;
        this.ownGroups = ownGroups;
        help.setContentDisplay(ContentDisplay.TOP);
        help.setOnShowing(event -> {
            if (getItem() instanceof LibraryRow.Entry entry) {
                explain(entry.choice());
            }
        });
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
        setContextMenu(null);
        if (row instanceof LibraryRow.Entry entry) {
            HBox line = NodeChoiceRow.show(entry.choice(), picture(entry.choice()), this);
            setTooltip(help);
            OwnGroupActions.groupIn(row).ifPresent(group -> {
                Button more = Buttons.menu(
                        "more-" + group, Feather.MORE_HORIZONTAL, "Rename or delete", () -> ownGroups.itemsFor(group));
                more.setOnMouseClicked(Event::consume);
                line.getChildren().add(more);
                setContextMenu(new ContextMenu(ownGroups.itemsFor(group).toArray(MenuItem[]::new)));
            });
        } else if (row instanceof LibraryRow.Heading heading) {
            Label name = new Label(
                    NodeChoiceRow.familyName(heading.family()) + (heading.open() ? "" : " (" + heading.count() + ")"),
                    new FontIcon(heading.open() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
            name.getStyleClass().add("family-heading");
            setGraphic(name);
        }
    }

    /** The family's colour stands in until the picture arrives, and for a node that has none. */
    private Region picture(NodeChoice choice) {
        StackPane tile = Layouts.styled(new StackPane(NodeChoiceRow.familyChip(choice.family())), "library-picture");
        tile.setMinSize(PICTURE, PICTURE);
        tile.setMaxSize(PICTURE, PICTURE);
        pictures.request(choice, PICTURE, image -> tile.getChildren().setAll(viewOf(image, PICTURE)));
        return tile;
    }

    private void explain(NodeChoice choice) {
        NodeType type = choice.type();
        help.setText(
                type.summary() + (type.aliases().isEmpty() ? "" : "\nElsewhere: " + String.join(", ", type.aliases())));
        help.setGraphic(null);
        pictures.request(choice, HELP_PICTURE, image -> {
            if (getItem() instanceof LibraryRow.Entry entry && entry.choice().equals(choice)) {
                help.setGraphic(viewOf(image, HELP_PICTURE));
            }
        });
    }

    private static ImageView viewOf(Image image, int side) {
        ImageView view = new ImageView(image);
        view.setFitWidth(side);
        view.setFitHeight(side);
        return view;
    }
}
