package patina.ui.canvas;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.graph.Diagram;
import patina.graph.Wiring;
import patina.texture.Point;

/** Cuts the wires that a stroke crosses. */
final class Knife implements Gesture {
    private final Board board;
    private final List<Point> stroke = new ArrayList<>();
    private final Set<Diagram.Wire> crossed = new LinkedHashSet<>();

    Knife(Board board, Point start) {
        this.board = board;
        stroke.add(start);
    }

    @Override
    public void drag(Point2D to) {
        Point last = stroke.get(stroke.size() - 1);
        Point next = board.view.toCanvas(to);
        board.diagram().wires().stream()
                .filter(wire -> wire.course().crosses(last, next))
                .forEach(crossed::add);
        stroke.add(next);
        board.repaint();
    }

    @Override
    public void drop(Point2D at) {
        board.edit(
                "Cut wires",
                graph -> Wiring.cut(
                        graph, crossed.stream().map(Diagram.Wire::socket).toList()));
    }

    @Override
    public void paint(Pen pen) {
        crossed.forEach(wire -> pen.stroke(wire.course(), WirePainter.width(pen) + 1, pen.color(Ink.ERROR)));
        for (int i = 1; i < stroke.size(); i++) {
            pen.line(stroke.get(i - 1), stroke.get(i), 1.5, pen.color(Ink.TEXT));
        }
    }
}
