package patina.ui.canvas.painter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.node.WireKind;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasFont;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;
import patina.ui.canvas.state.Hit;

/** Draws the ports of nodes, with their names if a node has several or the pointer is over it. */
final class PortPainter {

    private static final double NAME_SIZE = 9.5;
    private static final double DIMMED_OPACITY = 0.45;

    private final CanvasGraphics graphics;
    private final CanvasState state;
    private final double radius;
    private final double nameSize;
    private final List<PortLabel> labels = new ArrayList<>();

    /** A port's name on a patch, placed in pixels. */
    private record PortLabel(String text, double left, double middle, CanvasColor patch) {}

    PortPainter(CanvasGraphics graphics, CanvasState state) {
        this.graphics = graphics;
        this.state = state;
        this.radius = Math.max(2.2, 4 * graphics.zoom());
        this.nameSize = Math.max(8.5, NAME_SIZE * graphics.zoom());
    }

    void paint(Node node, NodeShape shape) {
        graphics.context().setGlobalAlpha(state.emphasis().dims(node.id()) && !isHovered(node) ? DIMMED_OPACITY : 1);
        ports(node, shape);
        // All patches come first, since those of close ports overlap and would cut each other's text.
        labels.forEach(
                label -> graphics.badgePatch(label.text(), nameSize, label.left(), label.middle(), label.patch()));
        labels.forEach(label -> graphics.badgeText(label.text(), nameSize, label.left(), label.middle()));
        labels.clear();
        graphics.context().setGlobalAlpha(1);
    }

    private boolean isHovered(Node node) {
        return state.hover() instanceof Hit.OnNode hit && hit.id().equals(node.id());
    }

    private void ports(Node node, NodeShape shape) {
        Diagram diagram = state.diagram();
        boolean stacked = diagram.stacks().before(node.id()).isPresent();
        boolean hovered = isHovered(node);
        if (shape.form() == NodeShape.Form.DOT && !hovered) {
            return;
        }
        boolean named = shape.form() == NodeShape.Form.CARD
                && (hovered || graphics.view().showsDetail());
        boolean wanted = state.selection.nodes().contains(node.id())
                || state.gesture().filter(Gesture::aimsAtNodes).isPresent();
        for (int i = stacked ? 1 : 0; i < shape.inputs().size(); i++) {
            String port = shape.inputs().get(i);
            OutputPort output = node.inputs().get(port);
            NodeShape source = output == null ? null : diagram.shapes().get(output.node());
            boolean pointedAt = hovered && state.hover().equals(new Hit.In(new InputPort(node.id(), port)));
            if (output != null && source != null) {
                dot(shape.input(i), state.wireColor(output.node(), source.outputIndex(output)), pointedAt);
            } else {
                dot(shape.input(i), output == null ? openColor(node, port) : CanvasColor.ERROR, pointedAt);
                graphics.dot(shape.input(i), radius * 0.55, CanvasColor.BACKGROUND);
            }
            // Long names reach the node on the left, so then those of open ports wait until they are wanted.
            if (named && (hovered || (shape.inputs().size() > 1 && (output != null || wanted || fitsOutside(shape))))) {
                inputName(port, shape.input(i), stacked || (hovered && !fitsOutside(shape)), isCrowded(node, shape));
            }
        }
        for (int i = 0; i < shape.outputs().size(); i++) {
            boolean pointedAt = hovered && state.hover().equals(new Hit.Out(shape.outputPort(node.id(), i)));
            boolean joint = i == 0 && diagram.stacks().after(node.id()).isPresent();
            dot(shape.output(i).plus(joint ? 2 : 0, 0), state.wireColor(node.id(), i), pointedAt);
            if (named && shape.outputs().size() > 1) {
                String port = shape.outputs().get(i);
                boolean pinned = state.document
                        .pinned()
                        .equals(Optional.of(shape.outputPort(state.document.path(node.id()), i)));
                Point2D at = graphics.view().toScreen(shape.output(i));
                labelLeftOf(at, port, pinned ? CanvasColor.PINNED : CanvasColor.BADGE);
            }
        }
    }

    /** Names an input left of the node, where that hides none of the thumbnail, or else inside it. */
    private void inputName(String port, Point place, boolean inside, boolean crowded) {
        Point2D at = graphics.view().toScreen(place);

        if (inside || !graphics.view().showsDetail()) {
            labels.add(new PortLabel(port, at.getX() + radius + 2, at.getY(), CanvasColor.BADGE));
        } else if (crowded) {
            labelLeftOf(at, port, CanvasColor.BADGE);
        } else {
            float width = CanvasGraphics.round(CanvasFont.REGULAR.width(port, nameSize) + 2);
            float height = CanvasGraphics.round(nameSize + 1);
            // The patch keeps passing wires from striking the name through.
            Rect patch = new Rect(
                    CanvasGraphics.round(at.getX() - radius - 1 - width),
                    CanvasGraphics.round(at.getY() - 1.5 - height),
                    width,
                    height);
            graphics.fill(patch, 0, graphics.color(CanvasColor.BACKGROUND));
            graphics.text(port, nameSize, patch.x() + 1, patch.centre().y() - 0.5, CanvasColor.TEXT_MUTED);
        }
    }

    private void labelLeftOf(Point2D port, String name, CanvasColor patch) {
        double left = port.getX() - radius - 2 - CanvasGraphics.badgeWidth(name, nameSize);
        labels.add(new PortLabel(name, left, port.getY(), patch));
    }

    /** Whether names have no clear place above their wires: ports are close, wires are thick or a name is long. */
    private boolean isCrowded(Node node, NodeShape shape) {
        return shape.input(1).y() - shape.input(0).y() < 1.5 * NAME_SIZE
                || !fitsOutside(shape)
                || state.status(node.id()).materials().contains(0);
    }

    private boolean fitsOutside(NodeShape shape) {
        return shape.inputs().stream().allMatch(this::fitsOutside);
    }

    private boolean fitsOutside(String port) {
        return CanvasFont.REGULAR.width(port, nameSize) <= NodeShape.GAP_X * graphics.zoom() - radius - 4;
    }

    private CanvasColor openColor(Node node, String port) {
        return state.wiring().takenBy(new InputPort(node.id(), port)) == WireKind.MATERIAL
                ? CanvasColor.WIRE_MATERIAL
                : CanvasColor.WIRE_UNKNOWN;
    }

    private void dot(Point place, CanvasColor color, boolean pointedAt) {
        boolean material = color == CanvasColor.WIRE_MATERIAL;
        if (graphics.view().showsDetail()) {
            mark(place, radius + (pointedAt ? 3 : 1.2), CanvasColor.BACKGROUND, material);
        }
        mark(place, radius + (pointedAt ? 2 : 0), color, material);
    }

    /** A material's port is a diamond, and a picture's is round. */
    private void mark(Point place, double size, CanvasColor color, boolean material) {
        if (material) {
            graphics.diamond(place, 1.5 * size, color);
        } else {
            graphics.dot(place, size, color);
        }
    }
}
