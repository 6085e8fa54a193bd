package patina.ui.command;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import patina.document.Document;

/** Lets Escape cancel the drag in progress in a scene. The control gets no more mouse events from that drag. */
public final class DragCancellation {
    private @Nullable Runnable cancel;
    private boolean cancelled;

    /** Whether the press that is being delivered begins a drag, and is not a second button in the middle of one. */
    private boolean beginning;

    private DragCancellation(Scene scene) {
        scene.addEventFilter(MouseEvent.ANY, this::trackButtons);
    }

    static DragCancellation of(Scene scene) {
        return (DragCancellation)
                scene.getProperties().computeIfAbsent(DragCancellation.class, key -> new DragCancellation(scene));
    }

    /** {@code atPress} runs before the node's own handlers, and gives what Escape is to do. The innermost node wins. */
    public static void cancellable(Node node, Supplier<Runnable> atPress) {
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            DragCancellation drags = of(node.getScene());
            if (drags.beginning) {
                drags.cancel = atPress.get();
            }
        });
    }

    /** For a drag that edits a document: Escape takes the edits back, and leaves no step to undo. */
    public static void cancellable(Node node, Document document) {
        cancellable(node, document, () -> () -> {});
    }

    /** The same, for a control that also has a state of its own to put back. */
    public static void cancellable(Node node, Document document, Supplier<Runnable> atPress) {
        cancellable(node, () -> {
            document.endGesture();
            Runnable restore = atPress.get();
            return () -> {
                restore.run();
                document.cancelGesture();
            };
        });
    }

    /** During a drag Escape gives it up, and no other key does anything. */
    boolean takes(KeyEvent event) {
        Runnable action = cancel;
        if (action != null && event.getEventType() == KeyEvent.KEY_PRESSED && event.getCode() == KeyCode.ESCAPE) {
            cancel = null;
            cancelled = true;
            action.run();
        }
        return action != null;
    }

    private void trackButtons(MouseEvent event) {
        int buttons = (event.isPrimaryButtonDown() ? 1 : 0)
                + (event.isMiddleButtonDown() ? 1 : 0)
                + (event.isSecondaryButtonDown() ? 1 : 0);
        boolean press = event.getEventType() == MouseEvent.MOUSE_PRESSED;
        boolean release = event.getEventType() == MouseEvent.MOUSE_RELEASED;
        beginning = press && buttons <= 1;
        // A move shows that the buttons are up, even if a pop-up has swallowed their release.
        if (beginning || event.getEventType() == MouseEvent.MOUSE_MOVED) {
            cancel = null;
            cancelled = false;
        } else if (release && buttons == 0) {
            cancel = null;
        }
        if (cancelled
                && (press
                        || release
                        || event.getEventType() == MouseEvent.MOUSE_DRAGGED
                        || event.getEventType() == MouseEvent.MOUSE_CLICKED)) {
            event.consume();
        }
    }
}
