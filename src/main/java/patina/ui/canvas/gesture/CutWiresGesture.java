package patina.ui.canvas.gesture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.graph.edit.WireEdits;
import patina.layout.Diagram;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.painter.WirePainter;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;

/** Draws a freehand stroke, and cuts the wires that it crosses. */
final class CutWiresGesture implements Gesture {
    private final CanvasState state;
    private final List<Point> stroke = new ArrayList<>();
    private final Set<Diagram.Wire> crossed = new LinkedHashSet<>();

    CutWiresGesture(CanvasState state, Point start) {
        this.state = state;
        stroke.add(start);
    }

    @Override
    public void drag(Point2D to) {
        Point last = stroke.get(stroke.size() - 1);
        Point next = state.view.toCanvas(to);
        state.diagram().wires().stream()
                .filter(wire -> wire.path().crosses(last, next))
                .forEach(crossed::add);
        stroke.add(next);
        state.repaint();
    }

    @Override
    public void drop(Point2D at) {
        state.edit(
                "Cut wires",
                graph -> WireEdits.cut(
                        graph, crossed.stream().map(Diagram.Wire::input).toList()));
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        crossed.forEach(wire ->
                graphics.stroke(wire.path(), WirePainter.width(graphics) + 1, graphics.color(CanvasColor.ERROR)));
        for (int i = 1; i < stroke.size(); i++) {
            graphics.line(stroke.get(i - 1), stroke.get(i), 1.5, CanvasColor.TEXT);
        }
    }
}
