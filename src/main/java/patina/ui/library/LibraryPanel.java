package patina.ui.library;

import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import patina.ui.canvas.GraphPanel;
import patina.ui.command.Command;
import patina.ui.session.Panel;
import patina.ui.session.Session;

/** The node types, by family. */
public final class LibraryPanel implements Panel {
    private final ListView<String> view = new ListView<>();

    public LibraryPanel(Session session, GraphPanel canvas) {
        view.getItems().setAll(session.document().types().names());
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public List<Command> commands() {
        return List.of();
    }

    @Override
    public List<String> styleSheets() {
        return List.of();
    }
}
