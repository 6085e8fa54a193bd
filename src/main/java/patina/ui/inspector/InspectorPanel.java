package patina.ui.inspector;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.Document;
import patina.ui.command.Command;
import patina.ui.session.Panel;
import patina.ui.session.Session;

/** Shows the node being edited. */
public final class InspectorPanel implements Panel {
    private final Label name = new Label();
    private final VBox view = new VBox(name);
    private final Runnable unsubscribe;

    public InspectorPanel(Session session) {
        Document document = session.document();
        unsubscribe = document.onChange(
                () -> name.setText(document.edited().map(patina.graph.Node::id).orElse("")));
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

    @Override
    public void close() {
        unsubscribe.run();
    }
}
