package patina.ui.widget;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.ui.session.EditorTheme;

/** Compact buttons. A click gives none the focus, so that the keys stay with the canvas. */
public final class Buttons {
    private Buttons() {}

    public static String styleSheet() {
        return EditorTheme.sheet(Buttons.class, "widget.css");
    }

    public static Button icon(String id, Feather icon, String tip, Runnable action) {
        Button button = configure(captioned(icon), id, tip);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A click only runs the action. The owner selects the button when its state changes. */
    public static ToggleButton toggle(String id, Feather icon, String tip, Runnable action) {
        ToggleButton button = toggle(id, "", tip, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    public static ToggleButton toggle(String id, String text, String tip, Runnable action) {
        ToggleButton button = new ToggleButton(text) {
            @Override
            public void fire() {
                action.run();
            }

            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
                return Captioned.answer(this, attribute, super.queryAccessibleAttribute(attribute, parameters));
            }
        };
        return configure(button, id, tip);
    }

    /** A button that drops a menu, whose items are made each time it opens. */
    public static Button menu(String id, Feather icon, String tip, Supplier<List<MenuItem>> items) {
        Button button = configure(captioned(icon), id, tip);
        button.setContentDisplay(ContentDisplay.RIGHT);
        AtomicReference<@Nullable ContextMenu> last = new AtomicReference<>();
        button.setOnAction(event -> {
            ContextMenu open = last.get();
            if (open != null && open.isShowing()) {
                open.hide();
            } else {
                ContextMenu menu = new ContextMenu(items.get().toArray(MenuItem[]::new));
                menu.getStyleClass().add("compact-menu");
                last.set(menu);
                menu.show(button, Side.BOTTOM, 0, 2);
            }
        });
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        return withAction(new MenuItem(text), action);
    }

    public static MenuItem option(String text, boolean chosen, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(chosen);
        return withAction(item, action);
    }

    /** A tooltip is a window of its own, and a page has dozens: each is made when the pointer first arrives. */
    public static void explain(Region region, String text) {
        region.setAccessibleHelp(text);
        AtomicBoolean made = new AtomicBoolean();
        region.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (!made.getAndSet(true)) {
                Tooltip.install(region, tip(text));
            }
        });
    }

    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(320);
        tip.setShowDelay(Duration.millis(500));
        tip.setShowDuration(Duration.INDEFINITE);
        return tip;
    }

    /** Shows or hides a control. A hidden one takes no space. */
    public static void reveal(Region region, boolean shown) {
        region.setVisible(shown);
        region.setManaged(shown);
    }

    private static Button captioned(Feather icon) {
        return new Button("", new FontIcon(icon)) {
            @Override
            public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
                return Captioned.answer(this, attribute, super.queryAccessibleAttribute(attribute, parameters));
            }
        };
    }

    private static MenuItem withAction(MenuItem item, Runnable action) {
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static <B extends ButtonBase> B configure(B button, String id, String tip) {
        button.setId(id);
        button.getStyleClass().setAll("tool");
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        if (!tip.isEmpty()) {
            explain(button, tip);
            // A screen reader names a button that shows no word by the first sentence of its tip.
            String name = tip.split("\\. ", 2)[0];
            button.setAccessibleText(button.getText().length() > 2 ? null : name);
            button.textProperty()
                    .addListener((property, old, text) -> button.setAccessibleText(text.length() > 2 ? null : name));
        }
        return button;
    }
}
