package patina.ui.preview;

import java.util.List;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import patina.document.Document;
import patina.ui.command.Command;
import patina.ui.session.Images;
import patina.ui.session.Panel;
import patina.ui.session.Session;

/** Shows the document's shown node. */
public final class PreviewPanel implements Panel {
    private final ImageView picture = new ImageView();
    private final StackPane view = new StackPane(picture);
    private final Runnable unwatch;

    public PreviewPanel(Session session) {
        Document document = session.document();
        view.setMinSize(0, 0);
        picture.setPreserveRatio(true);
        picture.fitWidthProperty().bind(view.widthProperty());
        picture.fitHeightProperty().bind(view.heightProperty());
        unwatch = session.renders()
                .watch(
                        () -> document.shown().stream().toList(),
                        rendered -> picture.setImage(document.shown()
                                .flatMap(rendered::picture)
                                .map(Images::of)
                                .orElse(null)));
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
        unwatch.run();
    }
}
