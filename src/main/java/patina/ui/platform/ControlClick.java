package patina.ui.platform;

import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/**
 * On macOS, turns a click or drag with Control into one with the right button, before any control sees it. JavaFX asks
 * for a context menu there, but still reports the left button.
 */
public final class ControlClick {
    /** Decided at the press, since Control may be let go before the button is. */
    private boolean withControl;

    private ControlClick() {}

    public static void install(Scene scene, WindowSystem system) {
        if (system == WindowSystem.MAC) {
            ControlClick click = new ControlClick();
            EventDispatcher usual = scene.getEventDispatcher();
            scene.setEventDispatcher((event, tail) -> usual.dispatchEvent(click.translated(event), tail));
        }
    }

    private Event translated(Event event) {
        if (!(event instanceof MouseEvent mouse) || mouse.getButton() != MouseButton.PRIMARY) {
            return event;
        }
        if (mouse.getEventType() == MouseEvent.MOUSE_PRESSED) {
            withControl = mouse.isControlDown();
        }
        return withControl ? withRightButton(mouse) : event;
    }

    private static MouseEvent withRightButton(MouseEvent left) {
        return new MouseEvent(
                left.getSource(),
                left.getTarget(),
                left.getEventType(),
                left.getSceneX(),
                left.getSceneY(),
                left.getScreenX(),
                left.getScreenY(),
                MouseButton.SECONDARY,
                left.getClickCount(),
                left.isShiftDown(),
                /* controlDown= */ false,
                left.isAltDown(),
                left.isMetaDown(),
                /* primaryButtonDown= */ false,
                left.isMiddleButtonDown(),
                /* secondaryButtonDown= */ left.isPrimaryButtonDown(),
                left.isSynthesized(),
                left.isPopupTrigger(),
                left.isStillSincePress(),
                left.getPickResult());
    }
}
