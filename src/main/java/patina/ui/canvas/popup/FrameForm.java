package patina.ui.canvas.popup;

import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import patina.graph.Frame;
import patina.node.Names;
import patina.ui.command.KeyFilters;
import patina.ui.widget.Layouts;

/** The form in which the user edits the title, the text and the tint of a frame. */
final class FrameForm extends VBox {
    final TextField title = new TextField();

    private final TextArea text = new TextArea();
    private final ToggleGroup tints = new ToggleGroup();

    /** Enter runs {@code onDone}; in the text, Shift+Enter starts a new line. */
    FrameForm(Frame frame, Runnable onDone) {
        getStyleClass().add("frame-form");
        title.setText(frame.title());
        title.setPromptText("Title");
        text.setText(frame.text());
        text.setPromptText("What these nodes are for");
        text.setWrapText(true);
        HBox swatches = Layouts.styled(new HBox(), "tints");
        for (Frame.Tint tint : Frame.Tint.values()) {
            ToggleButton swatch = new ToggleButton();
            swatch.getStyleClass().setAll("tint", Names.of(tint));
            swatch.setStyle("-fx-background-color: -tint-" + Names.of(tint));
            swatch.setTooltip(new Tooltip(Names.label(tint)));
            swatch.setUserData(tint);
            swatch.setToggleGroup(tints);
            swatch.setSelected(tint == frame.tint());
            swatches.getChildren().add(swatch);
        }
        Label keys = Layouts.label("Enter keeps it. Shift+Enter starts a new line.", "note");
        KeyFilters.onKey(this, KeyCode.ENTER, event -> {
            if (event.isShiftDown() && text.isFocused()) {
                text.replaceSelection("\n");
            } else {
                onDone.run();
            }
        });
        getChildren().addAll(title, text, swatches, keys);
    }

    Frame applyTo(Frame frame) {
        Frame withText = frame.withText(title.getText().strip(), text.getText().strip());
        return tints.getSelectedToggle() == null
                ? withText
                : withText.withTint((Frame.Tint) tints.getSelectedToggle().getUserData());
    }
}
