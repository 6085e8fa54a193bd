package patina.ui.canvas.painter;

import java.util.Optional;
import javafx.geometry.Point2D;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasFont;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Hit;

/** Draws the ports of nodes, and their names where there is a choice of port. */
final class PortPainter {
    private static final double NAMES_FROM_ZOOM = 0.7;
    private static final double NAME_SIZE = 9.5;

    private final CanvasGraphics pen;
    private final CanvasState state;
    private final double radius;

    PortPainter(CanvasGraphics pen, CanvasState state) {
        this.pen = pen;
        this.state = state;
        this.radius = Math.max(2.2, 4 * pen.zoom());
    }

    void paint(Node node, NodeShape shape) {
        Diagram diagram = state.diagram();
        boolean stacked = diagram.stacks().before(node.id()).isPresent();
        boolean hovered = state.hover() instanceof Hit.OnNode hit && hit.id().equals(node.id());
        if (shape.form() == NodeShape.Form.DOT && !hovered) {
            return;
        }
        boolean named = shape.form() == NodeShape.Form.CARD && (hovered || pen.zoom() >= NAMES_FROM_ZOOM);
        for (int i = stacked ? 1 : 0; i < shape.inputs().size(); i++) {
            String port = shape.inputs().get(i);
            OutputPort output = node.inputs().get(port);
            NodeShape source = output == null ? null : diagram.shapes().get(output.node());
            boolean pointedAt = hovered && state.hover().equals(new Hit.In(new InputPort(node.id(), port)));
            if (output != null && source != null) {
                dot(shape.input(i), state.inkOf(output.node(), source.outputIndex(output)), pointedAt);
            } else {
                dot(shape.input(i), output == null ? CanvasColor.WIRE_UNKNOWN : CanvasColor.ERROR, pointedAt);
                pen.dot(shape.input(i), radius * 0.55, pen.color(CanvasColor.BACKGROUND));
            }
            if (named && (hovered || shape.inputs().size() > 1)) {
                inputName(port, shape.input(i), stacked || (hovered && !fitsOutside(shape)));
            }
        }
        for (int i = 0; i < shape.outputs().size(); i++) {
            boolean pointedAt = hovered && state.hover().equals(new Hit.Out(shape.link(node.id(), i)));
            boolean joint = i == 0 && diagram.stacks().after(node.id()).isPresent();
            dot(shape.output(i).plus(joint ? 2 : 0, 0), state.inkOf(node.id(), i), pointedAt);
            if (named && shape.outputs().size() > 1) {
                String port = shape.outputs().get(i);
                boolean pinned =
                        state.document.pinned().equals(Optional.of(shape.link(state.document.path(node.id()), i)));
                Point2D at = pen.view().toScreen(shape.output(i));
                double left = at.getX() - radius - 2 - CanvasGraphics.pillWidth(port, nameSize());
                pen.pill(port, nameSize(), left, at.getY(), pen.color(pinned ? CanvasColor.PINNED : CanvasColor.PILL));
            }
        }
    }

    /** Beside the node, where it hides none of the picture; in a stack there is no room there. */
    private void inputName(String port, Point place, boolean inside) {
        Point2D at = pen.view().toScreen(place);
        double size = nameSize();
        if (inside || pen.zoom() < NAMES_FROM_ZOOM) {
            pen.pill(port, size, at.getX() + radius + 2, at.getY(), pen.color(CanvasColor.PILL));
        } else {
            String name = CanvasFont.REGULAR.elided(port, size, roomOutside());
            double left = at.getX() - radius - 2 - CanvasFont.REGULAR.width(name, size);
            pen.text(name, CanvasFont.REGULAR, size, left, at.getY() - 0.65 * size, pen.color(CanvasColor.TEXT_MUTED));
        }
    }

    private boolean fitsOutside(NodeShape shape) {
        return shape.inputs().stream().allMatch(port -> CanvasFont.REGULAR.width(port, nameSize()) <= roomOutside());
    }

    private double roomOutside() {
        return NodeShape.GAP_X * pen.zoom() - radius - 4;
    }

    private double nameSize() {
        return Math.max(8.5, NAME_SIZE * pen.zoom());
    }

    private void dot(Point place, CanvasColor color, boolean pointedAt) {
        if (pen.zoom() >= NodePainter.DETAIL_FROM_ZOOM) {
            pen.dot(place, radius + (pointedAt ? 3 : 1.2), pen.color(CanvasColor.BACKGROUND));
        }
        pen.dot(place, radius + (pointedAt ? 2 : 0), pen.color(color));
    }
}
