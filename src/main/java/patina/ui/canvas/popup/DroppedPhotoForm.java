package patina.ui.canvas.popup;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Offers to make a material of a picture that has just been added. It needs no answer. */
final class DroppedPhotoForm extends VBox {
    final Button keep = new Button("Keep as an image");

    DroppedPhotoForm(Popover popover, Runnable onMake) {
        getStyleClass().add("replace-form");
        Label question = new Label("Is this a photo of a surface?");
        Button make = new Button("Make a material");
        make.setId("make-photo-material");
        make.setOnAction(event -> popover.closeThen(onMake));
        keep.setId("keep-dropped-image");
        keep.setOnAction(event -> popover.leave());
        Popover.onKey(this, KeyCode.ENTER, event -> (make.isFocused() ? make : keep).fire());
        HBox answers = new HBox(keep, make);
        answers.getStyleClass().add("answers");
        getChildren().addAll(question, answers);
    }
}
