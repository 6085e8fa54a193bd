package patina.ui.window;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.ui.widget.Layouts;

/** Makes the labels and buttons of the window's bars and dialogs. */
final class WindowControls {
    private WindowControls() {}

    static Label wrapped(String text, String styleClass) {
        Label label = Layouts.label(text, styleClass);
        label.setWrapText(true);
        return label;
    }

    static Button button(String text, Ikon icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A quiet button with no text, which leaves the keys to the canvas. */
    static Button tool(String tip, Ikon icon, Runnable action) {
        Button button = button("", icon, action);
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        button.setFocusTraversable(false);
        button.getStyleClass().addAll(Styles.FLAT, "window-tool");
        return button;
    }

    static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }
}
