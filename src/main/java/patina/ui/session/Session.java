package patina.ui.session;

import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.file.FileException;
import patina.graph.GraphException;
import patina.library.GroupLibrary;
import patina.live.DrawingQueue;
import patina.live.LiveRender;
import patina.texture.Rgba;

/**
 * What the panels of one open graph share.
 *
 * @param colorRequest set by a colour editor that wants a colour picked from the picture. The preview shows an
 *     eyedropper while it is set, and clears it after a click or Escape.
 */
public record Session(
        Document document,
        LiveRender renders,
        GroupLibrary library,
        Host host,
        NextPicture nextPicture,
        ObjectProperty<@Nullable Consumer<Rgba>> colorRequest) {
    public Session(Document document, LiveRender renders, GroupLibrary library, Host host) {
        this(
                document,
                renders,
                library,
                host,
                new NextPicture(renders.scheduler()::after),
                new SimpleObjectProperty<>());
    }

    /** For one view's heavy drawing. The view closes it. */
    public DrawingQueue newDrawingQueue() {
        return new DrawingQueue(renders, host::refuse);
    }

    /** Runs an action, and tells the user if it is refused. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (GraphException | FileException e) {
            host.refuse(String.valueOf(e.getMessage()));
        }
    }
}
