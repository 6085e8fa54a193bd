package patina.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.graph.Course;
import patina.graph.Dependencies;
import patina.graph.Diagram;
import patina.graph.Landing;
import patina.graph.Node;
import patina.graph.NodeShape;
import patina.graph.Portals;
import patina.graph.Rect;
import patina.graph.Stacks;
import patina.ops.graph.Load;

/** Draws wires in the colour of what they carry. Those of the selection stand out, over the others. */
final class WirePainter {
    private static final double QUIET = 0.66;

    /** Long wires are fainter still, so that the chains between neighbours read first. */
    private static final double FAINT = 0.36;

    private static final float LONG = 3 * (NodeShape.WIDTH + NodeShape.GAP_X);

    private WirePainter() {}

    static double width(Pen pen) {
        return Math.max(1, 1.8 * pen.zoom());
    }

    /** Before the nodes. */
    static void paintUnder(Pen pen, Board board) {
        paint(pen, board, false);
        portals(pen, board);
    }

    /** After the nodes: the wires that begin or end inside a stack, which would hide where they go. */
    static void paintOver(Pen pen, Board board) {
        paint(pen, board, true);
    }

    private static boolean isInStack(Diagram.Wire wire, Stacks stacks) {
        return wire.course().bounds().width() > NodeShape.GAP_X / 2f
                && (stacks.after(wire.source().node()).isPresent()
                        || stacks.before(wire.socket().node()).isPresent());
    }

    private static void paint(Pen pen, Board board, boolean inStacks) {
        Rect visible = pen.view().visible().grown(4);
        Set<String> selected = board.selection.nodes();
        List<Diagram.Wire> marked = new ArrayList<>();
        for (Diagram.Wire wire : board.diagram().wires()) {
            if (wire.course().bounds().overlaps(visible)
                    && isInStack(wire, board.diagram().stacks()) == inStacks) {
                if (selected.contains(wire.socket().node())
                        || selected.contains(wire.source().node())
                        || isPicked(wire, board)) {
                    marked.add(wire);
                } else {
                    Rect reach = wire.course().bounds();
                    double strength = reach.width() + reach.height() > LONG ? FAINT : QUIET;
                    pen.stroke(wire.course(), width(pen), pen.palette().wash(inkOf(wire, board), strength));
                }
            }
        }
        for (Diagram.Wire wire : marked) {
            boolean chosen = board.selection.wire().equals(Optional.of(wire.socket()));
            pen.stroke(
                    wire.course(),
                    width(pen) + (isPicked(wire, board) ? 1.5 : 0.4),
                    pen.color(chosen ? Ink.SELECTED : inkOf(wire, board)));
        }
    }

    /** Marks the wire that a carried node would go into. */
    static void paintTarget(Pen pen, Diagram diagram, Landing landing) {
        if (landing instanceof Landing.OnWire target) {
            diagram.wires().stream()
                    .filter(wire -> wire.socket().equals(target.socket()))
                    .forEach(wire -> pen.stroke(wire.course(), width(pen) + 2, pen.color(Ink.SELECTED)));
        }
    }

    /** The unseen wires of the selected store or load, dashed. */
    private static void portals(Pen pen, Board board) {
        Diagram diagram = board.diagram();
        board.document.edited().filter(Portals::isPortal).ifPresent(portal -> {
            Dependencies needs = new Dependencies(diagram.graph().body());
            pen.graphics().setLineDashes(5, 6);
            for (Node load : diagram.graph().body().ofType(Load.TYPE)) {
                needs.storeOf(load)
                        .filter(store -> store.equals(portal.id()) || load.id().equals(portal.id()))
                        .map(store -> Course.direct(
                                diagram.shape(store).output(0),
                                diagram.shape(load.id()).input(0)))
                        .ifPresent(course -> pen.stroke(course, 1.2, pen.color(Ink.SELECTED)));
            }
            pen.graphics().setLineDashes();
        });
    }

    private static boolean isPicked(Diagram.Wire wire, Board board) {
        return board.selection.wire().equals(Optional.of(wire.socket()))
                || (board.hover() instanceof Hit.OnWire hit && hit.socket().equals(wire.socket()));
    }

    private static Ink inkOf(Diagram.Wire wire, Board board) {
        return board.inkOf(wire.source().node(), wire.output());
    }
}
