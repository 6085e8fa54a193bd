package patina.ui.command;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Runs the command whose key is pressed, unless a text field has a better claim to the key. */
public final class KeyRouter {
    private static final Set<KeyCode> TEXT_SHORTCUTS = EnumSet.of(
            KeyCode.A,
            KeyCode.C,
            KeyCode.V,
            KeyCode.X,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.BACK_SPACE,
            KeyCode.DELETE);

    private KeyRouter() {}

    /**
     * Keys with Shortcut are taken before any control sees them, and the others only if no control wants them.
     *
     * @param runner runs an enabled command's action
     */
    public static void install(Scene scene, Supplier<List<Command>> commands, Consumer<Runnable> runner) {
        Consumer<KeyEvent> route = event -> commands.get().stream()
                .filter(command -> command.keys().stream().anyMatch(key -> key.match(event)))
                .filter(command -> command.enabled().getAsBoolean())
                .findFirst()
                .ifPresent(command -> {
                    event.consume();
                    runner.accept(command.action());
                });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // AltGr, which types characters, arrives as Ctrl and Alt on Windows.
            boolean text = isTyping(scene) && (TEXT_SHORTCUTS.contains(event.getCode()) || event.isAltDown());
            if (event.isShortcutDown() && !text) {
                if (isTyping(scene) && !event.getCode().isModifierKey()) {
                    // Losing the focus makes a field hand in what was typed, which Save must not miss.
                    scene.getRoot().requestFocus();
                }
                route.accept(event);
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isFunctionKey() || !(isTyping(scene) || event.isShortcutDown())) {
                route.accept(event);
            }
        });
    }

    private static boolean isTyping(Scene scene) {
        return scene.getFocusOwner() instanceof TextInputControl
                || (scene.getFocusOwner() instanceof ComboBoxBase<?> box && box.isEditable())
                || scene.getFocusOwner() instanceof Spinner<?>;
    }
}
