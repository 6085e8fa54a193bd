package patina.ui.window;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import patina.node.Names;
import patina.ui.command.Command;
import patina.ui.command.KeyNames;
import patina.ui.platform.WindowSystem;
import patina.ui.widget.MenuItems;

/** The menu bar. Each menu asks for its commands when it opens, so that its items are up to date. */
public final class Menus {
    private final MenuBar bar = new MenuBar();
    private final Function<Command.Menu, List<Command>> commands;
    private final Consumer<Runnable> runner;
    private final Map<Command.Menu, Menu> menus = new EnumMap<>(Command.Menu.class);

    public Menus(Function<Command.Menu, List<Command>> commands, Consumer<Runnable> runner, WindowSystem system) {
        this.commands = commands;
        this.runner = runner;
        for (Command.Menu name : Command.Menu.values()) {
            // A menu with no items would not open, and so would never be filled.
            Menu menu = new Menu(Names.label(name), null, new MenuItem());
            menu.setId("menu-" + Names.of(name));
            menu.setOnShowing(event -> fill(menu, name));
            menus.put(name, menu);
        }
        bar.getMenus().addAll(menus.values());
        bar.setUseSystemMenuBar(system == WindowSystem.MAC);
    }

    public MenuBar view() {
        return bar;
    }

    /** Greys the menus that have nothing to offer. */
    void disableEmpty(List<Command> all) {
        Set<Command.Menu> used = all.stream().map(Command::menu).collect(Collectors.toSet());
        menus.forEach((name, menu) -> menu.setDisable(!used.contains(name)));
    }

    private void fill(Menu menu, Command.Menu name) {
        Stream<Command> members = commands.apply(name).stream();
        menu.getItems()
                .setAll(MenuItems.of(bar.isUseSystemMenuBar() ? members.map(Menus::withKeyInLabel) : members, runner));
    }

    /**
     * The system's menu bar shows only keys that it also acts on. JavaFX gives the window those keys as well, so a
     * command would run twice, and a letter typed in a text field would add a node.
     */
    private static Command withKeyInLabel(Command command) {
        String key = command.keys().stream()
                .findFirst()
                .map(first -> "  (" + KeyNames.of(first) + ")")
                .orElse("");
        return new Command(
                command.menu(),
                command.section(),
                command.label() + key,
                List.of(),
                command.enabled(),
                command.checked(),
                command.action());
    }
}
