package patina.ui.session;

import java.util.List;
import javafx.scene.layout.Region;
import patina.ui.command.Command;

/** One part of the window, for one open graph. */
public interface Panel {
    Region view();

    /** For the menus and the keys. The window takes them once. */
    List<Command> commands();

    /** Style sheets to add to the scene, as URLs. */
    List<String> styleSheets();

    /** The graph has been closed: stop any threads. */
    default void close() {}
}
