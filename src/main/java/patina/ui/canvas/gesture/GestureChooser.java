package patina.ui.canvas.gesture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import patina.document.InsertionPoint;
import patina.document.NodeChoice;
import patina.document.Selection;
import patina.graph.OutputPort;
import patina.nodes.graph.RerouteNode;
import patina.texture.Point;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;
import patina.ui.canvas.state.Hit;

/**
 * Chooses the gesture that a mouse press starts, from the button, the keys held and what is under the pointer.
 *
 * @param showMenu opens the selection's context menu at a point of the screen
 */
record GestureChooser(CanvasState state, CanvasPrompts prompts, Consumer<Point2D> showMenu) {

    /** Empty if the press acts at once, as on the button that enters a group. */
    Optional<Gesture> gestureFor(MouseEvent event) {

        Point2D pixel = new Point2D(event.getX(), event.getY());
        Point point = state.view.toCanvas(pixel);
        Hit hit = state.hitAt(point);
        if (event.getButton() == MouseButton.SECONDARY) {
            Point2D screen = new Point2D(event.getScreenX(), event.getScreenY());
            return Optional.of(
                    new ClickOrDragGesture(() -> rightClick(hit, point, screen), new PanGesture(state.view, pixel)));
        }
        if (event.getButton() != MouseButton.PRIMARY || event.isAltDown()) {
            return Optional.of(new PanGesture(state.view, pixel));
        }
        return state.minimap.pressed(pixel).or(() -> {
            boolean plain = !event.isShiftDown() && !event.isShortcutDown();
            if (hit instanceof Hit.EnterButton button) {
                state.enter(button.id());
                return Optional.empty();
            }
            Gesture single = press(hit, point, event);
            boolean second = plain && event.getClickCount() == 2;
            return Optional.of(second ? new ClickOrDragGesture(() -> doubleClick(hit, point), single) : single);
        });
    }

    private Gesture press(Hit hit, Point point, MouseEvent event) {
        Selection selection = state.selection;
        if (hit instanceof Hit.Body body) {
            return grab(body.id(), point, event);
        }
        if (hit instanceof Hit.OnNode port) {
            return new WireGesture(state, port, prompts::search);
        }
        if (hit instanceof Hit.FrameEdge edge) {
            selection.set(List.of(), List.of(edge.index()));
            return new ResizeFrameGesture(state, edge, point);
        }
        if (hit instanceof Hit.FrameTitle title) {
            return grabFrame(title.index(), point, event);
        }
        if (event.isShortcutDown()) {
            return new CutWiresGesture(state, point);
        }
        if (hit instanceof Hit.OnWire wire && !event.isShiftDown()) {
            selection.setWire(wire.input());
            return new BoxSelectGesture(state, point, true);
        }
        return new BoxSelectGesture(state, point, event.isShiftDown());
    }

    /** Shift or Shortcut adds a node to the selection. A drag with Shortcut pulls it out of its stack. */
    private Gesture grab(String id, Point point, MouseEvent event) {
        Selection selection = state.selection;
        boolean wasSelected = selection.nodes().contains(id);
        Runnable toggle = () -> selection.toggle(id);
        if (event.isShortcutDown()) {
            Selection.Parts parts = new Selection.Parts(wasSelected ? selection.nodes() : Set.of(id), Set.of());
            return new ClickOrDragGesture(toggle, new MoveGesture(state, point, parts));
        }
        Runnable only = () -> selection.setNodes(List.of(id));
        Runnable select = event.isShiftDown() ? toggle : only;
        if (!wasSelected) {
            select.run();
        }
        Gesture move = new MoveGesture(state, point, selection.carried());
        return wasSelected ? new ClickOrDragGesture(select, move) : move;
    }

    /** A drag with Shortcut leaves the frame's nodes behind. */
    private Gesture grabFrame(int index, Point point, MouseEvent event) {
        Selection selection = state.selection;
        if (event.isShiftDown()) {
            selection.set(
                    selection.nodes(),
                    Stream.concat(selection.frames().stream(), Stream.of(index)).toList());
        } else if (!selection.frames().contains(index)) {
            selection.set(List.of(), List.of(index));
        }
        Selection.Parts parts =
                event.isShortcutDown() ? new Selection.Parts(Set.of(), selection.frames()) : selection.carried();
        return new MoveGesture(state, point, parts);
    }

    private void doubleClick(Hit hit, Point point) {
        if (hit instanceof Hit.Out out) {
            state.togglePin(out.output());
        } else if (hit instanceof Hit.Body body) {
            state.togglePin(OutputPort.of(body.id()));
        } else if (hit instanceof Hit.FrameTitle title) {
            prompts.editFrame(title.index());
        } else if (hit instanceof Hit.OnWire wire) {
            state.editing.add(List.of(NodeChoice.of(RerouteNode.TYPE)), new InsertionPoint.OnWire(wire.input(), point));
        }
    }

    private void rightClick(Hit hit, Point point, Point2D screen) {
        Selection selection = state.selection;
        if (hit instanceof Hit.OnNode node) {
            if (!selection.nodes().contains(node.id())) {
                selection.setNodes(List.of(node.id()));
            }

        } else if (hit instanceof Hit.FrameTitle title) {
            selection.set(List.of(), List.of(title.index()));

        } else if (hit instanceof Hit.OnWire wire) {
            selection.setWire(wire.input());

        } else {
            prompts.search(new InsertionPoint.After(List.copyOf(selection.nodes()), point, true));
            return;
        }
        showMenu.accept(screen);
    }
}
