package patina.ui.platform;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Shows a system dialog without changing the window's size. On X11, JavaFX fixes the size of a dialog's owner, and the
 * window manager then no longer keeps it maximised. So a window of one transparent pixel owns the dialog in its place.
 */
public record DialogOwner(Stage stage, WindowSystem system) {

    /** The stage takes no input until {@code dialog} has returned. */
    <T> Optional<T> show(Function<Window, Optional<T>> dialog) {
        if (system != WindowSystem.X11 || !(stage.isMaximized() || stage.isFullScreen())) {
            return dialog.apply(stage);
        }
        Stage substitute = new Stage(StageStyle.TRANSPARENT);
        substitute.setTitle(stage.getTitle());
        substitute.getIcons().setAll(stage.getIcons());
        substitute.setScene(new Scene(new Pane(), 1, 1, Color.TRANSPARENT));
        substitute.setX(stage.getX() + stage.getWidth() / 2);
        substitute.setY(stage.getY() + stage.getHeight() / 2);
        // The stage cannot own the substitute, or its size would be fixed too. So this keeps the dialog above it.
        ChangeListener<Boolean> raise = (property, was, focused) -> {
            if (focused) {
                substitute.toFront();
            }
        };
        stage.focusedProperty().addListener(raise);
        EventHandler<Event> block = Event::consume;
        stage.addEventFilter(InputEvent.ANY, block);
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        try {
            substitute.show();
            return dialog.apply(substitute);
        } finally {
            stage.focusedProperty().removeListener(raise);
            stage.removeEventFilter(InputEvent.ANY, block);
            stage.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
            substitute.hide();
            stage.requestFocus();
        }
    }
}
