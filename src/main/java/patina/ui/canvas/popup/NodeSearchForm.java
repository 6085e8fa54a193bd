package patina.ui.canvas.popup;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import patina.ui.command.KeyFilters;

/** A search for a node to add or to go to. Typing narrows the list, and Enter or a click chooses a match. */
final class NodeSearchForm<T> extends VBox {
    final TextField field = new TextField();

    private final ListView<T> matches = new ListView<>();
    private final Label summary = new Label();

    /** {@code row} fills a cell of the list, and {@code help} gives the text below it. */
    NodeSearchForm(
            String prompt,
            Function<String, List<T>> search,
            BiConsumer<T, ListCell<?>> row,
            Function<T, String> help,
            Consumer<T> onChoice) {
        getStyleClass().add("node-search");
        Label heading = new Label(prompt);
        heading.getStyleClass().add("note");
        summary.getStyleClass().addAll("note", "summary");
        field.setAccessibleText(prompt);
        field.setPromptText("Type a name");
        // The press of Space that opens the form goes on to type itself.
        field.setTextFormatter(new TextFormatter<String>(change ->
                change.getControlNewText().isBlank() && !change.getText().isEmpty() ? null : change));
        field.textProperty().addListener((property, old, query) -> list(search.apply(query)));
        KeyFilters.onKey(
                field,
                KeyCode.ENTER,
                event -> Optional.ofNullable(matches.getSelectionModel().getSelectedItem())
                        .ifPresent(onChoice));
        NodeChoiceRow.setUpList(matches, field);
        matches.setCellFactory(list -> cell(row, onChoice));
        matches.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, choice) -> summary.setText(choice == null ? "" : help.apply(choice)));
        getChildren().addAll(heading, field, matches, summary);
        list(search.apply(""));
    }

    private void list(List<T> found) {
        matches.getItems().setAll(found);
        matches.getSelectionModel().selectFirst();
        matches.scrollTo(0);
    }

    private ListCell<T> cell(BiConsumer<T, ListCell<?>> row, Consumer<T> onChoice) {
        ListCell<T> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T choice, boolean empty) {
                super.updateItem(choice, empty);
                setGraphic(null);
                if (choice != null) {
                    row.accept(choice, this);
                }
            }
        };
        cell.setOnMouseMoved(event -> {
            if (!cell.isEmpty()) {
                matches.getSelectionModel().select(cell.getIndex());
            }
        });
        cell.setOnMouseClicked(event -> Optional.ofNullable(cell.getItem()).ifPresent(onChoice));
        return cell;
    }
}
