package patina.ui.canvas.popup;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks whether dropped graph files are opened or become nodes. Enter presses the button that has the focus. */
final class DroppedGraphForm extends VBox {
    final Button open = new Button("Open in a tab");

    DroppedGraphForm(String names, Popover popover, Runnable onOpen, Runnable onAdd) {
        getStyleClass().add("replace-form");
        Label question = new Label("Open " + names + ", or use it in this graph?");
        question.setWrapText(true);
        Button add = new Button("Add as a node");
        add.setId("add-dropped-graph");
        add.setOnAction(event -> popover.closeThen(onAdd));
        open.setId("open-dropped-graph");
        open.setOnAction(event -> popover.closeThen(onOpen));
        Popover.onKey(this, KeyCode.ENTER, event -> (add.isFocused() ? add : open).fire());
        HBox answers = new HBox(open, add);
        answers.getStyleClass().add("answers");
        getChildren().addAll(question, answers);
    }
}
