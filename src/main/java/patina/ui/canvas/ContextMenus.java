package patina.ui.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import patina.ui.command.Command;
import patina.ui.session.Session;

/** The menu of a right click on a node, a frame or a wire: the commands that can act on the selection. */
final class ContextMenus {
    private final Session session;
    private final Region owner;
    private final List<Command> commands;
    private final ContextMenu menu = new ContextMenu();

    ContextMenus(Session session, Region owner, List<Command> commands) {
        this.session = session;
        this.owner = owner;
        this.commands = commands;
    }

    void show(Point2D screen) {
        menu.getItems().clear();
        commands.stream()
                .filter(command -> command.enabled().getAsBoolean())
                .collect(Collectors.groupingBy(Command::section, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::addSection);
        menu.show(owner, screen.getX(), screen.getY());
    }

    void hide() {
        menu.hide();
    }

    private void addSection(String section, List<Command> members) {
        MenuItem[] items = members.stream().map(this::item).toArray(MenuItem[]::new);
        if (section.endsWith("/")) {
            menu.getItems().add(new Menu(section.substring(0, section.length() - 1), null, items));
        } else {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(items);
        }
    }

    private MenuItem item(Command command) {
        MenuItem item = command.checked()
                .<MenuItem>map(state -> {
                    CheckMenuItem check = new CheckMenuItem();
                    check.setSelected(state.getAsBoolean());
                    return check;
                })
                .orElseGet(MenuItem::new);
        item.setText(command.label());
        command.keys().stream().findFirst().ifPresent(item::setAccelerator);
        item.setOnAction(event -> session.attempt(command.action()));
        return item;
    }
}
