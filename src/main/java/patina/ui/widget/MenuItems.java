package patina.ui.widget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import patina.ui.command.Command;
import patina.ui.command.KeyNames;
import patina.ui.command.KeyRouter;

/** Makes menu items from commands. The items only show their keys: {@link KeyRouter} acts on them. */
public final class MenuItems {
    private MenuItems() {}

    /** Section by section, with lines between. A section whose name ends in a slash is a submenu. */
    public static List<MenuItem> of(Stream<Command> commands, Consumer<Runnable> runner) {
        Map<String, List<Command>> sections =
                commands.collect(Collectors.groupingBy(Command::section, LinkedHashMap::new, Collectors.toList()));
        List<MenuItem> items = new ArrayList<>();
        sections.forEach((section, members) -> {
            MenuItem[] entries =
                    members.stream().map(command -> item(command, runner)).toArray(MenuItem[]::new);
            if (section.endsWith("/")) {
                items.add(new Menu(section.substring(0, section.length() - 1), null, entries));
            } else {
                if (!items.isEmpty()) {
                    items.add(new SeparatorMenuItem());
                }
                items.addAll(List.of(entries));
            }
        });
        return items;
    }

    private static MenuItem item(Command command, Consumer<Runnable> runner) {
        // Later, so that the menu has closed and given back the focus.
        Runnable action = () -> Platform.runLater(() -> runner.accept(command.action()));
        MenuItem item = command.checked()
                .map(state -> Buttons.option(command.label(), state.getAsBoolean(), action))
                .orElseGet(() -> Buttons.item(command.label(), action));
        item.setDisable(!command.isEnabled());
        command.keys().stream().findFirst().ifPresent(key -> item.setAccelerator(new Caption(key)));
        return item;
    }

    /** An accelerator that a menu displays but that matches no key press, so that no command runs twice. */
    private static final class Caption extends KeyCombination {
        private final KeyCombination key;

        Caption(KeyCombination key) {
            this.key = key;
        }

        @Override
        public boolean match(KeyEvent event) {
            return false;
        }

        @Override
        public String getDisplayText() {
            return KeyNames.of(key);
        }
    }
}
