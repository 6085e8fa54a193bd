package patina.ui.window;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import patina.texture.Axes;
import patina.user.Settings;

/** Gives the window its size, place and icon at the start, and saves the size at the end. */
final class WindowPlacement {
    private static final int TITLE_BAR = 32;
    private static final int GTK_DEFAULT_SIDE = 200;

    private WindowPlacement() {}

    /** A scene of the remembered size, or smaller if that and the window's border would not fit this screen. */
    static Scene scene(Parent root, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Axes<Integer> size = settings.get(SettingKeys.WINDOW_SIZE);
        return new Scene(
                root, Math.min(size.x(), screen.getWidth() - 2), Math.min(size.y(), screen.getHeight() - TITLE_BAR));
    }

    static void restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getScene().getWidth() - 2) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getScene().getHeight() - TITLE_BAR) / 2);
        restoreLostSize(stage, stage.getScene());
        stage.setMaximized(settings.get(SettingKeys.MAXIMISED));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("F11 leaves full screen");
        Optional.ofNullable(WindowPlacement.class.getResource("icon.png"))
                .ifPresent(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
    }

    /** On X11, a first window can lose its size in a race with the window manager and come up at GTK's default. */
    private static void restoreLostSize(Stage stage, Scene scene) {
        double width = scene.getWidth();
        double height = scene.getHeight();
        InvalidationListener check = observable -> Platform.runLater(() -> {
            if (scene.getWidth() <= GTK_DEFAULT_SIDE && scene.getHeight() <= GTK_DEFAULT_SIDE) {
                stage.setWidth(width + 2 * scene.getX());
                stage.setHeight(height + scene.getY() + scene.getX());
            }
        });
        scene.widthProperty().addListener(check);
        scene.yProperty().addListener(check);
    }

    static void remember(Stage stage, Settings settings) {
        settings.set(SettingKeys.MAXIMISED, stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.set(
                    SettingKeys.WINDOW_SIZE, new Axes<>((int) stage.getScene().getWidth(), (int)
                            stage.getScene().getHeight()));
        }
    }
}
