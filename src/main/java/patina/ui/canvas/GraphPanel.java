package patina.ui.canvas;

import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import patina.graph.Layout;
import patina.ui.command.Command;
import patina.ui.session.Panel;
import patina.ui.session.Session;

/** The canvas of one open graph. */
public final class GraphPanel implements Panel {
    private final Session session;
    private final Pane view = new Pane();

    public GraphPanel(Session session) {
        this.session = session;
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public List<Command> commands() {
        return List.of(Command.of(
                Command.Home.NODE, "layout", "Tidy up", () -> session.document().edit("Tidy up", Layout::tidy)));
    }

    @Override
    public List<String> styleSheets() {
        return List.of();
    }
}
