package patina.ui.command;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;

/** An action that the user runs from a menu or with a key.
 *
 * @param section items with the same section stand together, between separators; "Align/" makes a submenu
 * @param keys such as "Shortcut+D" or "F"; the first is shown in the menu. A key with no Shortcut or Alt is left to a
 *     text field that has the focus.
 * @param checked for a command that turns something on and off
 * @param action may throw a GraphException or a FileException, whose message the window then shows
 */
public record Command(
        Menu menu,
        String section,
        String label,
        List<KeyCombination> keys,
        BooleanSupplier enabled,
        Optional<BooleanSupplier> checked,
        Runnable action) {
    /** The menus, from left to right. */
    public enum Menu {
        FILE,
        EDIT,
        ADD,
        NODE,
        VIEW,
        PREVIEW,
        HELP
    }

    public static Command of(Menu menu, String section, String label, Runnable action, String... keys) {
        List<KeyCombination> parsed =
                Stream.of(keys).map(KeyCombination::valueOf).toList();
        return new Command(menu, section, label, parsed, () -> true, Optional.empty(), action);
    }

    /** The label for a list of commands, where an item of a submenu needs the submenu's name. */
    public String fullLabel() {
        return (section.endsWith("/") ? section.replace("/", ": ") : "") + label.replace("…", "");
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    public Command when(BooleanSupplier condition) {
        return new Command(menu, section, label, keys, condition, checked, action);
    }

    public Command checkedWhen(BooleanSupplier state) {
        return new Command(menu, section, label, keys, enabled, Optional.of(state), action);
    }
}
