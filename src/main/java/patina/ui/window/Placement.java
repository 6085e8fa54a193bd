package patina.ui.window;

import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import patina.document.Settings;
import patina.texture.Axes;

/** The window's size and icon. */
final class Placement {
    private Placement() {}

    /** Never larger than the screen, which may be another one than last time. */
    static void restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Axes<Integer> size = settings.get(Remembered.WINDOW_SIZE);
        stage.setMinWidth(Math.min(800, screen.getWidth()));
        stage.setMinHeight(Math.min(500, screen.getHeight()));
        stage.setWidth(Math.min(size.x(), screen.getWidth()));
        stage.setHeight(Math.min(size.y(), screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(settings.get(Remembered.MAXIMISED));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("F11 leaves full screen");
        Optional.ofNullable(Placement.class.getResource("icon.png"))
                .ifPresent(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
    }

    static void remember(Stage stage, Settings settings) {
        settings.set(Remembered.MAXIMISED, stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set(Remembered.WINDOW_SIZE, new Axes<>((int) stage.getWidth(), (int) stage.getHeight()));
        }
    }
}
