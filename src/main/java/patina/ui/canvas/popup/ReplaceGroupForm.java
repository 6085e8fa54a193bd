package patina.ui.canvas.popup;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks whether a group in the library may be replaced. Enter presses the button that has the focus. */
final class ReplaceGroupForm extends VBox {
    final Button back = new Button("Choose another name");

    ReplaceGroupForm(String name, Popover popover, Runnable onBack, Runnable onReplace) {
        getStyleClass().add("replace-form");
        Label question = new Label(
                "Your library already has a group called \"" + name + "\". If you replace it, a copy is kept.");
        question.setWrapText(true);
        Button replace = new Button("Replace");
        replace.setId("replace-group");
        replace.setOnAction(event -> popover.closeThen(onReplace));
        back.setOnAction(event -> popover.closeThen(onBack));
        Popover.onKey(this, KeyCode.ENTER, event -> (replace.isFocused() ? replace : back).fire());
        HBox answers = new HBox(back, replace);
        answers.getStyleClass().add("answers");
        getChildren().addAll(question, answers);
    }
}
