package patina.ui.command;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Decides where a key goes. A drag in progress or an open menu takes every key. Otherwise the control with the focus
 * has the first choice, and a key that it does not consume runs a command.
 */
public final class KeyRouter {
    private static final Set<KeyCode> TEXT_SHORTCUTS = EnumSet.of(
            KeyCode.A,
            KeyCode.C,
            KeyCode.V,
            KeyCode.X,
            KeyCode.SPACE,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.BACK_SPACE,
            KeyCode.DELETE);

    private final Scene scene;
    private final Supplier<List<Command>> commands;
    private final Consumer<Runnable> runner;
    private final DragCancellation drags;
    private final OpenMenu menu;
    private final KeyboardLayout layout = new KeyboardLayout(Locale.getDefault());

    private KeyRouter(Scene scene, Supplier<List<Command>> commands, Consumer<Runnable> runner) {
        this.scene = scene;
        this.commands = commands;
        this.runner = runner;
        drags = DragCancellation.of(scene);
        menu = new OpenMenu(scene);
    }

    /** {@code commands} is asked at every key press, so it must be quick. {@code runner} runs a command's action. */
    public static void install(Scene scene, Supplier<List<Command>> commands, Consumer<Runnable> runner) {
        KeyRouter router = new KeyRouter(scene, commands, runner);
        scene.addEventFilter(KeyEvent.ANY, router::beforeControls);
        EventHandler<KeyEvent> leftOver = router::afterControl;
        scene.addEventHandler(KeyEvent.KEY_PRESSED, leftOver);
        // Scroll panes and tab panes on the way up to the scene would take Space and the arrows for themselves.
        scene.focusOwnerProperty().flatMap(Node::parentProperty).addListener((property, before, after) -> {
            if (before != null) {
                before.removeEventHandler(KeyEvent.KEY_PRESSED, leftOver);
            }
            if (after != null) {
                after.addEventHandler(KeyEvent.KEY_PRESSED, leftOver);
            }
        });
    }

    /** Losing the focus makes a text field hand in what was typed, which a command such as Save must not miss. */
    public static void finishTyping(Scene scene) {
        if (isTyping(scene)) {
            scene.getRoot().requestFocus();
        }
    }

    private void beforeControls(KeyEvent event) {
        if (drags.takes(event) || menu.takes(event)) {
            event.consume();
        } else if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            layout.observe(event);
            KeyCode code = layout.asOnUsKeyboard(event).getCode();
            // AltGr, which types characters, arrives as Ctrl and Alt on Windows.
            boolean editsText = isTyping(scene) && (TEXT_SHORTCUTS.contains(code) || event.isAltDown());
            if (event.isShortcutDown() && !editsText && !code.isModifierKey()) {
                finishTyping(scene);
                runCommand(event);
            }
        }
    }

    private void afterControl(KeyEvent event) {
        boolean free = event.getCode().isFunctionKey() || !(isTyping(scene) || event.isShortcutDown());
        if (free && !event.isConsumed()) {
            runCommand(event);
        }
    }

    private void runCommand(KeyEvent event) {
        KeyEvent translated = layout.asOnUsKeyboard(event);
        commands.get().stream()
                .filter(command -> command.keys().stream().anyMatch(key -> key.match(event) || key.match(translated)))
                .filter(Command::isEnabled)
                .findFirst()
                .ifPresent(command -> {
                    event.consume();
                    runner.accept(command.action());
                });
    }

    private static boolean isTyping(Scene scene) {
        return scene.getFocusOwner() instanceof TextInputControl
                || (scene.getFocusOwner() instanceof ComboBoxBase<?> box && (box.isEditable() || box.isShowing()))
                || scene.getFocusOwner() instanceof Spinner<?>;
    }
}
