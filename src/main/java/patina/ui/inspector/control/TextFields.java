package patina.ui.inspector.control;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import patina.document.EditableValue;
import patina.ui.command.KeyFilters;
import patina.ui.command.PointKeys;
import patina.ui.widget.Captioned;

/** Fields for text that follow the document. */
public final class TextFields {
    private TextFields() {}

    public static TextField line(Form form, EditableValue<String> editable) {
        return line(form, editable::get, editable::set);
    }

    /** Enter or leaving the field takes the text; Escape, or a refusal, brings the old text back. */
    public static TextField line(Form form, Supplier<String> value, Consumer<String> take) {
        TextField field = Captioned.textField();
        field.setFocusTraversable(false);
        form.observe(value, field::setText);
        AtomicBoolean typed = new AtomicBoolean();
        field.textProperty().addListener((property, old, text) -> typed.set(field.isFocused()));
        Runnable commit = () -> {
            if (typed.getAndSet(false) && !field.getText().equals(value.get())) {
                form.session().attempt(() -> take.accept(field.getText()));
                field.setText(value.get());
            }
        };
        field.focusedProperty().addListener((property, was, focused) -> commit.run());
        field.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!field.isFocused()) {
                // Later, because the press itself places the caret.
                Platform.runLater(field::selectAll);
            }
        });
        leaveBy(KeyCode.ESCAPE, field, () -> field.setText(value.get()));
        leaveBy(KeyCode.ENTER, field, commit);
        return field;
    }

    /** A text area that edits the document at every keystroke. All the typing is one step to undo. */
    public static TextArea paragraph(Form form, EditableValue<String> editable) {
        TextArea area = following(form, editable, 3);
        area.textProperty().addListener((property, old, text) -> {
            if (area.isFocused() && !text.equals(editable.get())) {
                editable.adjust(text);
            }
        });
        leaveBy(KeyCode.ESCAPE, area, () -> {});
        return area;
    }

    /** A text area that shows the value. The caller hands in what is typed; leaving the area ends that undo step. */
    static TextArea following(Form form, EditableValue<String> editable, int rows) {
        TextArea area = Captioned.textArea();
        area.setFocusTraversable(false);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        form.observe(editable::get, text -> {
            if (!text.equals(area.getText())) {
                area.setText(text);
            }
        });
        area.focusedProperty().addListener((property, was, focused) -> editable.finish());
        return area;
    }

    /** The key runs the action, and then gives the focus away. */
    static void leaveBy(KeyCode key, Control control, Runnable action) {
        KeyFilters.onKey(control, key, event -> {
            action.run();
            PointKeys.releaseFocus(control);
        });
    }
}
