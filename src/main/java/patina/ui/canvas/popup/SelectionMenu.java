package patina.ui.canvas.popup;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.Region;
import patina.ui.command.Command;
import patina.ui.command.MenuItems;
import patina.ui.session.Session;

/** The menu of a right click on a node, a frame or a wire: the commands that can act on the selection. */
public final class SelectionMenu {
    private final Session session;
    private final Region owner;
    private final List<Command> commands;
    private final ContextMenu menu = new ContextMenu();

    public SelectionMenu(Session session, Region owner, List<Command> commands) {
        this.session = session;
        this.owner = owner;
        this.commands = commands;
    }

    public void show(Point2D screen) {
        menu.getItems()
                .setAll(MenuItems.of(
                        commands.stream().filter(command -> command.enabled().getAsBoolean()), session::attempt));
        menu.show(owner, screen.getX(), screen.getY());
    }

    public void hide() {
        menu.hide();
    }
}
