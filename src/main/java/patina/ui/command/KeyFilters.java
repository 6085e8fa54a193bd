package patina.ui.command;

import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;

/** Lets a control take a key for itself. */
public final class KeyFilters {
    private KeyFilters() {}

    /** Handles a key before the control or its children see it, and keeps it from going further. */
    public static void onKey(Region control, KeyCode key, Consumer<KeyEvent> action) {
        control.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == key) {
                event.consume();
                action.accept(event);
            }
        });
    }
}
