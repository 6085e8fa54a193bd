package patina.ui.window;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import patina.op.Names;
import patina.ui.command.Command;

/** The menu bar, made from commands. It only shows their keys: {@link KeyRouter} acts on them. */
final class Menus {
    private final MenuBar bar = new MenuBar();
    private final Supplier<List<Command>> commands;
    private final Consumer<Runnable> runner;
    private final Map<Command.Home, Menu> menus = new EnumMap<>(Command.Home.class);

    Menus(Supplier<List<Command>> commands, Consumer<Runnable> runner) {
        this.commands = commands;
        this.runner = runner;
        for (Command.Home home : Command.Home.values()) {
            // A menu with no items would not open, and so would never be filled.
            Menu menu = new Menu(Names.label(Names.of(home)), null, new MenuItem());
            menu.setId("menu-" + Names.of(home));
            menu.setOnShowing(event -> fill(menu, home));
            menus.put(home, menu);
        }
        bar.getMenus().addAll(menus.values());
    }

    MenuBar view() {
        return bar;
    }

    /** Greys the menus that have nothing to offer. */
    void refresh() {
        Set<Command.Home> used = commands.get().stream().map(Command::menu).collect(Collectors.toSet());
        menus.forEach((home, menu) -> menu.setDisable(!used.contains(home)));
    }

    private void fill(Menu menu, Command.Home home) {
        Map<String, List<Command>> sections = commands.get().stream()
                .filter(command -> command.menu() == home)
                .collect(Collectors.groupingBy(Command::section, LinkedHashMap::new, Collectors.toList()));
        List<MenuItem> items = new ArrayList<>();
        sections.forEach((section, members) -> {
            MenuItem[] entries = members.stream().map(this::item).toArray(MenuItem[]::new);
            if (section.endsWith("/")) {
                items.add(new Menu(section.substring(0, section.length() - 1), null, entries));
            } else {
                if (!items.isEmpty()) {
                    items.add(new SeparatorMenuItem());
                }
                items.addAll(List.of(entries));
            }
        });
        menu.getItems().setAll(items);
    }

    private MenuItem item(Command command) {
        MenuItem item = command.checked().<MenuItem>map(Menus::checkItem).orElseGet(MenuItem::new);
        item.setMnemonicParsing(false);
        item.setText(command.label());
        item.setDisable(!command.enabled().getAsBoolean());
        command.keys().stream().findFirst().ifPresent(key -> item.setAccelerator(new Caption(key)));
        // Later, so that the menu has closed and given back the focus.
        item.setOnAction(event -> Platform.runLater(() -> runner.accept(command.action())));
        return item;
    }

    private static CheckMenuItem checkItem(BooleanSupplier state) {
        CheckMenuItem item = new CheckMenuItem();
        item.setSelected(state.getAsBoolean());
        return item;
    }

    /** Reads like a key, and never matches one. */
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
