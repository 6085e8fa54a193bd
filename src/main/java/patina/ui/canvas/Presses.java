package patina.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import patina.document.Anchor;
import patina.document.NodeChoice;
import patina.document.Selection;
import patina.graph.Link;
import patina.ops.graph.Reroute;
import patina.texture.Point;

/** Decides what a press of a mouse button means, from the button, the keys held and what is under it. */
final class Presses {
    private final Board board;
    private final Prompts prompts;
    private final ContextMenus menus;

    Presses(Board board, Prompts prompts, ContextMenus menus) {
        this.board = board;
        this.prompts = prompts;
        this.menus = menus;
    }

    /** Nothing, if the press is all there is to it. */
    Optional<Gesture> gestureFor(MouseEvent event) {
        menus.hide();
        Point2D pixel = new Point2D(event.getX(), event.getY());
        Point point = board.view.toCanvas(pixel);
        Hit hit = board.hitAt(point);
        if (event.getButton() == MouseButton.SECONDARY) {
            Point2D screen = new Point2D(event.getScreenX(), event.getScreenY());
            return Optional.of(new Pan(board.view, pixel, () -> rightClick(hit, point, screen)));
        }
        if (event.getButton() != MouseButton.PRIMARY || event.isAltDown()) {
            return Optional.of(new Pan(board.view, pixel, () -> {}));
        }
        return board.minimap.pressed(pixel).or(() -> {
            boolean plain = !event.isShiftDown() && !event.isShortcutDown();
            if (hit instanceof Hit.Door door) {
                board.enter(door.id());
                return Optional.empty();
            }
            Gesture single = press(hit, point, event);
            boolean second = plain && event.getClickCount() == 2;
            return Optional.of(second ? new DoubleClick(single, () -> doubleClick(hit, point)) : single);
        });
    }

    private Gesture press(Hit hit, Point point, MouseEvent event) {
        Selection selection = board.selection;
        if (hit instanceof Hit.Body body) {
            return grab(body.id(), point, event);
        }
        if (hit instanceof Hit.OnNode port) {
            return new WireDrag(board, port, prompts::search);
        }
        if (hit instanceof Hit.FrameEdge edge) {
            selection.set(List.of(), List.of(edge.index()));
            return new Resize(board, edge, point);
        }
        if (hit instanceof Hit.FrameTitle title) {
            return grabFrame(title.index(), point, event);
        }
        if (event.isShortcutDown()) {
            return new Knife(board, point);
        }
        if (hit instanceof Hit.OnWire wire && !event.isShiftDown()) {
            selection.setWire(wire.socket());
            return new BoxSelect(board, point, true);
        }
        return new BoxSelect(board, point, event.isShiftDown());
    }

    /** Shift or Shortcut adds a node to the selection. A drag with Shortcut pulls it out of its stack. */
    private Gesture grab(String id, Point point, MouseEvent event) {
        Selection selection = board.selection;
        boolean wasSelected = selection.nodes().contains(id);
        Runnable toggle = () -> selection.toggle(id);
        if (event.isShortcutDown()) {
            return new Move(
                    board, point, new Selection.Parts(wasSelected ? selection.nodes() : Set.of(id), Set.of()), toggle);
        }
        Runnable only = () -> selection.setNodes(List.of(id));
        Runnable select = event.isShiftDown() ? toggle : only;
        if (!wasSelected) {
            select.run();
        }
        return new Move(board, point, selection.carried(), wasSelected ? select : () -> {});
    }

    /** A drag with Shortcut leaves the frame's nodes behind. */
    private Gesture grabFrame(int index, Point point, MouseEvent event) {
        Selection selection = board.selection;
        if (event.isShiftDown()) {
            selection.set(
                    selection.nodes(),
                    Stream.concat(selection.frames().stream(), Stream.of(index)).toList());
        } else if (!selection.frames().contains(index)) {
            selection.set(List.of(), List.of(index));
        }
        Selection.Parts parts =
                event.isShortcutDown() ? new Selection.Parts(Set.of(), selection.frames()) : selection.carried();
        return new Move(board, point, parts, () -> {});
    }

    private void doubleClick(Hit hit, Point point) {
        if (hit instanceof Hit.Out out) {
            board.togglePin(out.link());
        } else if (hit instanceof Hit.Body body) {
            board.togglePin(Link.to(body.id()));
        } else if (hit instanceof Hit.FrameTitle title) {
            prompts.editFrame(title.index());
        } else if (hit instanceof Hit.OnWire wire) {
            board.editing.add(List.of(NodeChoice.of(Reroute.TYPE)), new Anchor.OnWire(wire.socket(), point));
        }
    }

    private void rightClick(Hit hit, Point point, Point2D screen) {
        Selection selection = board.selection;
        if (hit instanceof Hit.OnNode node) {
            if (!selection.nodes().contains(node.id())) {
                selection.setNodes(List.of(node.id()));
            }
            menus.show(screen);
        } else if (hit instanceof Hit.FrameTitle title) {
            selection.set(List.of(), List.of(title.index()));
            menus.show(screen);
        } else if (hit instanceof Hit.OnWire wire) {
            selection.setWire(wire.socket());
            menus.show(screen);
        } else {
            prompts.search(new Anchor.After(List.copyOf(selection.nodes()), point, true));
        }
    }
}
