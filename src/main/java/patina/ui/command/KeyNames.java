package patina.ui.command;

import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;

/** Writes a shortcut for menus and help, with words for the keys whose symbols few people know. */
public final class KeyNames {
    private KeyNames() {}

    public static String of(KeyCombination key) {
        String text = key.getDisplayText();
        return key instanceof KeyCodeCombination coded
                        && Set.of(KeyCode.SPACE, KeyCode.ENTER, KeyCode.TAB, KeyCode.BACK_SPACE)
                                .contains(coded.getCode())
                ? text.replaceFirst("(?:[^+⌘⇧⌥⌃]+)$", coded.getCode().getName())
                : text;
    }
}
