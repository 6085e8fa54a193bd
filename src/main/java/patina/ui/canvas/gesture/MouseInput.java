package patina.ui.canvas.gesture;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;
import patina.ui.canvas.painter.CanvasTooltips;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;
import patina.ui.canvas.state.Hit;
import patina.ui.command.Command;
import patina.ui.command.DragCancellation;
import patina.ui.widget.MenuItems;

/**
 * Handles the canvas's mouse events: it runs one gesture at a time, and looks after hovering, scrolling and the context
 * menu.
 */
public final class MouseInput {
    /** If the pointer moves no further than this many pixels while a button is down, that is a click. */
    private static final double DRAG_THRESHOLD = 4;

    /** The scroll distance that doubles the zoom. One notch of a wheel is 40. */
    private static final double SCROLL_PER_OCTAVE = 160;

    private static final double FASTEST_EDGE_SCROLL = 18;

    private final CanvasState state;
    private final Region canvas;
    private final GestureChooser chooser;
    private final CanvasTooltips tooltips;
    private final AnimationTimer edgeScroll = new AnimationTimer() {
        @Override
        public void handle(long now) {
            scrollAtEdge();
        }
    };
    private final ContextMenu menu = new ContextMenu();
    private MouseButton button = MouseButton.NONE;
    private Point2D pressedAt = Point2D.ZERO;
    private Point2D latest = Point2D.ZERO;
    private boolean dragged;

    /** A right click offers those of the {@code menuCommands} that are enabled. */
    public MouseInput(CanvasState state, Region canvas, CanvasPrompts prompts, List<Command> menuCommands) {
        this.state = state;
        this.canvas = canvas;
        this.chooser = new GestureChooser(state, prompts, screen -> showMenu(menuCommands, screen));
        this.tooltips = new CanvasTooltips(state, canvas);
    }

    public void install() {
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(this::release);
        canvas.setOnMouseMoved(this::move);
        // The canvas may appear under a pointer that is at rest, as when a graph opens or a form closes.
        canvas.setOnMouseEntered(event -> state.pointAt(pixelOf(event)));
        canvas.setOnMouseExited(event -> {
            tooltips.hide();
            state.pointAt(null);
            state.hover(new Hit.Nothing());
        });
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(this::pinch);
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, event -> tooltips.hide());
        DragCancellation.cancellable(canvas, () -> state::endGesture);
    }

    private void press(MouseEvent event) {
        tooltips.hide();
        if (state.gesture().isEmpty() || event.getButton() == button) {
            state.endGesture();
            canvas.requestFocus();
            menu.hide();
            button = event.getButton();
            pressedAt = pixelOf(event);
            dragged = false;
            state.pointAt(pressedAt);
            state.session.attempt(() -> chooser.gestureFor(event).ifPresent(state::begin));
        }
    }

    private void drag(MouseEvent event) {
        latest = pixelOf(event);
        dragged |= latest.distance(pressedAt) > DRAG_THRESHOLD;
        state.gesture().filter(gesture -> dragged).ifPresent(gesture -> {
            state.session.attempt(() -> gesture.drag(latest));
            if (gesture.scrollsAtEdges() && !canvas.contains(latest)) {
                edgeScroll.start();
            }
        });
    }

    private void release(MouseEvent event) {
        if (event.getButton() == button) {
            Point2D at = pixelOf(event);
            state.pointAt(canvas.contains(at) ? at : null);
            state.gesture().ifPresent(gesture -> {
                state.endGesture();
                Consumer<Point2D> ending = dragged ? gesture::drop : gesture::click;
                state.session.attempt(() -> ending.accept(at));
            });
        }
    }

    private void move(MouseEvent event) {
        state.pointAt(pixelOf(event));
        state.hover(state.hitAt(state.pointer()));
        canvas.setCursor(cursorFor(state.hover()));
        tooltips.pointerMoved(new Point2D(event.getScreenX(), event.getScreenY()));
    }

    /** Vertical scrolling zooms. Horizontal scrolling pans, and so does any scrolling with Shift. */
    private void scroll(ScrollEvent event) {
        tooltips.hide();
        if (event.isShiftDown() || Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            state.view.pan(event.getDeltaX(), event.getDeltaY());
        } else {
            state.view.zoomBy(
                    Math.pow(2, event.getDeltaY() / SCROLL_PER_OCTAVE), new Point2D(event.getX(), event.getY()));
        }
        event.consume();
    }

    private void showMenu(List<Command> commands, Point2D screen) {
        Stream<Command> enabled = commands.stream().filter(Command::isEnabled);
        menu.getItems().setAll(MenuItems.of(enabled, state.session::attempt));
        menu.show(canvas, screen.getX(), screen.getY());
    }

    private void pinch(ZoomEvent event) {
        state.view.zoomBy(event.getZoomFactor(), new Point2D(event.getX(), event.getY()));
    }

    private void scrollAtEdge() {
        Optional<Gesture> gesture = state.gesture();
        if (gesture.isEmpty() || canvas.contains(latest)) {
            edgeScroll.stop();
        } else {
            state.view.pan(-beyond(latest.getX(), canvas.getWidth()), -beyond(latest.getY(), canvas.getHeight()));
            state.session.attempt(() -> gesture.get().drag(latest));
        }
    }

    private static double beyond(double place, double length) {
        double distance = place - Math.max(0, Math.min(length, place));
        return Math.max(-FASTEST_EDGE_SCROLL, Math.min(FASTEST_EDGE_SCROLL, distance / 3));
    }

    private static Point2D pixelOf(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }

    private static Cursor cursorFor(Hit hit) {
        if (hit instanceof Hit.FrameEdge edge) {
            if (edge.sideX() == 0 || edge.sideY() == 0) {
                return edge.sideX() == 0 ? Cursor.V_RESIZE : Cursor.H_RESIZE;
            }
            return edge.sideX() == edge.sideY() ? Cursor.SE_RESIZE : Cursor.SW_RESIZE;
        }
        if (hit instanceof Hit.In || hit instanceof Hit.Out) {
            return Cursor.CROSSHAIR;
        }
        return hit instanceof Hit.EnterButton ? Cursor.HAND : Cursor.DEFAULT;
    }
}
