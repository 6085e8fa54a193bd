package patina.ui.command;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** The keys of an editor with a selected point or stop: Delete removes that, and the arrows move it. */
public final class PointKeys {
    /** The share of a step that an arrow moves with Shift. */
    private static final double FINE = 0.1;

    private PointKeys() {}

    /**
     * A press anywhere in {@code editor} gives it the focus, and with that these keys.
     *
     * @param move takes steps to the right and down
     */
    public static void install(Node editor, Runnable remove, Consumer<Point2D> move) {
        editor.getProperties().put(PointKeys.class, true);
        editor.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!editor.isFocusWithin()) {
                editor.requestFocus();
            }
        });
        editor.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof TextInputControl) {
                return;
            }
            double step = event.isShiftDown() ? FINE : 1;
            switch (event.getCode()) {
                case DELETE, BACK_SPACE -> remove.run();
                case LEFT -> move.accept(new Point2D(-step, 0));
                case RIGHT -> move.accept(new Point2D(step, 0));
                case UP -> move.accept(new Point2D(0, -step));
                case DOWN -> move.accept(new Point2D(0, step));
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    /**
     * Adds Page Up and Page Down, which select another point, and Insert or +, which adds one.
     *
     * @param select takes -1 for the previous point and 1 for the next
     */
    public static void installSelection(Node editor, IntConsumer select, Runnable add) {
        editor.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getTarget() instanceof TextInputControl) {
                return;
            }
            switch (event.getCode()) {
                case PAGE_UP -> select.accept(-1);
                case PAGE_DOWN -> select.accept(1);
                case INSERT, PLUS, ADD, EQUALS -> add.run();
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    public static boolean isEditor(Node node) {
        return node.hasProperties() && node.getProperties().containsKey(PointKeys.class);
    }

    /** Where the focus goes from a control that is done with it: to the editor around it, or else to the window. */
    public static void releaseFocus(Node control) {
        Stream.<Node>iterate(control, node -> node != null && node.getScene() != null, Node::getParent)
                .filter(node -> isEditor(node) || node.getParent() == null)
                .findFirst()
                .ifPresent(Node::requestFocus);
    }
}
