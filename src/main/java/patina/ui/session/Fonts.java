package patina.ui.session;

import java.util.List;
import javafx.scene.text.Font;

/** Loads the bundled font, Inter, so that the window is laid out the same on every system. */
final class Fonts {
    private static boolean loaded;

    private Fonts() {}

    static void load() {
        if (!loaded) {
            loaded = true;
            for (String weight : List.of("Regular", "SemiBold", "Bold")) {
                String resource = "/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf";
                Font.loadFont(EditorTheme.sheet(Fonts.class, resource), 12);
            }
        }
    }
}
