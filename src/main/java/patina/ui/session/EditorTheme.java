package patina.ui.session;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import patina.node.Names;

/** The themes. A panel's own style sheet takes its colours from AtlantaFX's, such as {@code -color-bg-subtle}. */
public enum EditorTheme {
    DARK,
    LIGHT;

    /** Style sheets can tell the two apart by the class "dark" or "light" on the scene's root. */
    public void apply(Scene scene) {
        Theme theme = this == DARK ? new PrimerDark() : new PrimerLight();
        Application.setUserAgentStylesheet(theme.getUserAgentStylesheet());
        String shared = sheet(EditorTheme.class, "look.css");
        if (!scene.getStylesheets().contains(shared)) {
            Fonts.load();
            scene.getStylesheets().add(0, shared);
        }
        // What shows for a moment where a window grows.
        scene.setFill(Color.grayRgb(this == DARK ? 0x23 : 0xf7));
        scene.getRoot().getStyleClass().removeAll("dark", "light");
        scene.getRoot().getStyleClass().add(Names.of(this));
    }

    /** The URL of a style sheet that lies beside a class. */
    public static String sheet(Class<?> owner, String name) {
        return Objects.requireNonNull(owner.getResource(name), name).toExternalForm();
    }
}
