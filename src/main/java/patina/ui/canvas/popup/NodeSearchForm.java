package patina.ui.canvas.popup;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import patina.document.NodeChoice;
import patina.document.NodeSearch;

/** The node search that opens at the pointer. Typing narrows the list, and Enter or a click chooses a match. */
final class NodeSearchForm extends VBox {
    final TextField field = new TextField();

    private final ListView<NodeChoice> matches = new ListView<>();
    private final Label summary = new Label();

    NodeSearchForm(String prompt, List<NodeChoice> choices, Consumer<NodeChoice> onChoice) {
        getStyleClass().add("node-search");
        Label heading = new Label(prompt);
        heading.getStyleClass().add("note");
        summary.getStyleClass().addAll("note", "summary");
        field.setPromptText("Type a name");
        // The press of Space that opens the form goes on to type itself.
        field.setTextFormatter(new TextFormatter<String>(change ->
                change.getControlNewText().isBlank() && !change.getText().isEmpty() ? null : change));
        field.textProperty().addListener((property, old, query) -> list(NodeSearch.find(query, choices)));
        Popover.onKey(
                field,
                KeyCode.ENTER,
                event -> Optional.ofNullable(matches.getSelectionModel().getSelectedItem())
                        .ifPresent(onChoice));
        NodeChoiceRow.setUpList(matches, field);
        matches.setCellFactory(list -> cell(onChoice));
        matches.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, choice) ->
                        summary.setText(choice == null ? "" : choice.type().summary()));
        getChildren().addAll(heading, field, matches, summary);
        list(choices);
    }

    private void list(List<NodeChoice> found) {
        matches.getItems().setAll(found);
        matches.getSelectionModel().selectFirst();
        matches.scrollTo(0);
    }

    private ListCell<NodeChoice> cell(Consumer<NodeChoice> onChoice) {
        ListCell<NodeChoice> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable NodeChoice choice, boolean empty) {
                super.updateItem(choice, empty);
                setGraphic(null);
                if (choice != null) {
                    NodeChoiceRow.show(choice, this);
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
