package patina.ui.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import patina.node.Names;

/** Keeps keys from reaching a scene while a menu is open over it, and lets typed letters pick a menu item. */
record OpenMenu(Scene scene) {
    private static final String TYPED = "patina.typed";

    /** Whether a menu is open, so that the scene must ignore this key. JavaFX has already offered it to the menu. */
    boolean takes(KeyEvent event) {
        Optional<ContextMenu> menu = innermost();
        if (event.getEventType() == KeyEvent.KEY_TYPED && !event.isShortcutDown()) {
            menu.ifPresent(open -> seek(open, event.getCharacter()));
        }
        return menu.isPresent();
    }

    private Optional<ContextMenu> innermost() {
        return Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .filter(menu -> Stream.iterate(
                                menu,
                                Objects::nonNull,
                                each -> each instanceof PopupWindow popup ? popup.getOwnerWindow() : null)
                        .anyMatch(owner -> owner.equals(scene.getWindow())))
                .map(ContextMenu.class::cast)
                .reduce((earlier, later) -> later);
    }

    /** Extends the typed prefix if an item matches it, and otherwise goes to the next item with this initial. */
    private static void seek(ContextMenu menu, String letter) {
        List<MenuItem> items = new ArrayList<>(menu.getItems());
        items.removeIf(item -> item.isDisable() || item.getText() == null || item.getStyleableNode() == null);
        Node focused = menu.getScene().getFocusOwner();
        int current = items.stream().map(MenuItem::getStyleableNode).toList().indexOf(focused);
        String earlier = String.valueOf(menu.getProperties().getOrDefault(TYPED, ""));
        if (!earlier.isEmpty() && focus(items, Math.max(0, current), earlier + letter)) {
            menu.getProperties().put(TYPED, earlier + letter);
        } else if (!letter.isEmpty() && focus(items, current + 1, letter)) {
            menu.getProperties().put(TYPED, letter);
        }
    }

    private static boolean focus(List<MenuItem> items, int first, String start) {
        List<MenuItem> inTurn = new ArrayList<>(items);
        Collections.rotate(inTurn, -first);
        Optional<MenuItem> found = inTurn.stream()
                .filter(item -> Names.fold(item.getText()).startsWith(Names.fold(start)))
                .findFirst();
        found.ifPresent(item -> item.getStyleableNode().requestFocus());
        return found.isPresent();
    }
}
