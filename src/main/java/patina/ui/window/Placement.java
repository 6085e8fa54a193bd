package patina.ui.window;

import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import patina.document.Settings;
import patina.texture.Axes;

/** The window's size and icon. */
final class Placement {
    private static final int TITLE_BAR = 32;

    private Placement() {}

    /** The size of the content, which leaves room for a frame on this screen: it may be another one than last time. */
    static Scene scene(Parent root, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Axes<Integer> size = settings.get(Remembered.WINDOW_SIZE);
        return new Scene(
                root, Math.min(size.x(), screen.getWidth() - 2), Math.min(size.y(), screen.getHeight() - TITLE_BAR));
    }

    static void restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getScene().getWidth() - 2) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getScene().getHeight() - TITLE_BAR) / 2);
        stage.setMaximized(settings.get(Remembered.MAXIMISED));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("F11 leaves full screen");
        Optional.ofNullable(Placement.class.getResource("icon.png"))
                .ifPresent(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
    }

    static void remember(Stage stage, Settings settings) {
        settings.set(Remembered.MAXIMISED, stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set(
                    Remembered.WINDOW_SIZE, new Axes<>((int) stage.getScene().getWidth(), (int)
                            stage.getScene().getHeight()));
        }
    }
}
