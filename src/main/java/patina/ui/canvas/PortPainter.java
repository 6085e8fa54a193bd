package patina.ui.canvas;

import java.util.Optional;
import javafx.geometry.Point2D;
import patina.graph.Diagram;
import patina.graph.Link;
import patina.graph.Node;
import patina.graph.NodeShape;
import patina.graph.Socket;
import patina.texture.Point;

/** Draws the ports of nodes, and their names where there is a choice of port. */
final class PortPainter {
    private static final double NAMES_FROM_ZOOM = 0.7;
    private static final double NAME_SIZE = 9.5;

    private final Pen pen;
    private final Board board;
    private final double radius;

    PortPainter(Pen pen, Board board) {
        this.pen = pen;
        this.board = board;
        this.radius = Math.max(2.2, 4 * pen.zoom());
    }

    void paint(Node node, NodeShape shape) {
        Diagram diagram = board.diagram();
        boolean stacked = diagram.stacks().before(node.id()).isPresent();
        boolean hovered = board.hover() instanceof Hit.OnNode hit && hit.id().equals(node.id());
        if (shape.form() == NodeShape.Form.DOT && !hovered) {
            return;
        }
        boolean named = shape.form() == NodeShape.Form.CARD && (hovered || pen.zoom() >= NAMES_FROM_ZOOM);
        for (int i = stacked ? 1 : 0; i < shape.inputs().size(); i++) {
            String port = shape.inputs().get(i);
            Link link = node.inputs().get(port);
            NodeShape source = link == null ? null : diagram.shapes().get(link.node());
            boolean pointedAt = hovered && board.hover().equals(new Hit.In(new Socket(node.id(), port)));
            if (link != null && source != null) {
                dot(shape.input(i), board.inkOf(link.node(), source.outputIndex(link)), pointedAt);
            } else {
                dot(shape.input(i), link == null ? Ink.WIRE_UNKNOWN : Ink.ERROR, pointedAt);
                pen.dot(shape.input(i), radius * 0.55, pen.color(Ink.BACKGROUND));
            }
            if (named && (hovered || shape.inputs().size() > 1)) {
                inputName(port, shape.input(i), stacked || (hovered && !fitsOutside(shape)));
            }
        }
        for (int i = 0; i < shape.outputs().size(); i++) {
            boolean pointedAt = hovered && board.hover().equals(new Hit.Out(shape.link(node.id(), i)));
            boolean joint = i == 0 && diagram.stacks().after(node.id()).isPresent();
            dot(shape.output(i).plus(joint ? 2 : 0, 0), board.inkOf(node.id(), i), pointedAt);
            if (named && shape.outputs().size() > 1) {
                String port = shape.outputs().get(i);
                boolean pinned =
                        board.document.pinned().equals(Optional.of(shape.link(board.document.path(node.id()), i)));
                Point2D at = pen.view().toScreen(shape.output(i));
                double left = at.getX() - radius - 2 - Pen.pillWidth(port, nameSize());
                pen.pill(port, nameSize(), left, at.getY(), pen.color(pinned ? Ink.PINNED : Ink.PILL));
            }
        }
    }

    /** Beside the node, where it hides none of the picture; in a stack there is no room there. */
    private void inputName(String port, Point place, boolean inside) {
        Point2D at = pen.view().toScreen(place);
        double size = nameSize();
        if (inside || pen.zoom() < NAMES_FROM_ZOOM) {
            pen.pill(port, size, at.getX() + radius + 2, at.getY(), pen.color(Ink.PILL));
        } else {
            String name = Typeface.REGULAR.elided(port, size, roomOutside());
            double left = at.getX() - radius - 2 - Typeface.REGULAR.width(name, size);
            pen.text(name, Typeface.REGULAR, size, left, at.getY() - 0.65 * size, pen.color(Ink.TEXT_MUTED));
        }
    }

    private boolean fitsOutside(NodeShape shape) {
        return shape.inputs().stream().allMatch(port -> Typeface.REGULAR.width(port, nameSize()) <= roomOutside());
    }

    private double roomOutside() {
        return NodeShape.GAP_X * pen.zoom() - radius - 4;
    }

    private double nameSize() {
        return Math.max(8.5, NAME_SIZE * pen.zoom());
    }

    private void dot(Point place, Ink ink, boolean pointedAt) {
        if (pen.zoom() >= NodePainter.DETAIL_FROM_ZOOM) {
            pen.dot(place, radius + (pointedAt ? 3 : 1.2), pen.color(Ink.BACKGROUND));
        }
        pen.dot(place, radius + (pointedAt ? 2 : 0), pen.color(ink));
    }
}
