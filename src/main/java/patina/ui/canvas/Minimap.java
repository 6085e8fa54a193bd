package patina.ui.canvas;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.graph.Diagram;
import patina.graph.Frames;
import patina.graph.Rect;
import patina.math.Floats;
import patina.texture.Point;

/** A small plan of the whole graph, in a corner, for as long as some of the graph is out of view. */
final class Minimap {
    private static final float WIDTH = 150;
    private static final float HEIGHT = 96;
    private static final float INSET = 10;

    private final Board board;
    private boolean wanted = true;

    Minimap(Board board) {
        this.board = board;
    }

    boolean isWanted() {
        return wanted;
    }

    void toggle() {
        wanted = !wanted;
        board.repaint();
    }

    /** The gesture that a press at this pixel starts, if it is on the map. It centres the view on the pointer. */
    Optional<Gesture> pressed(Point2D at) {
        return plan().filter(plan -> box().contains(new Point((float) at.getX(), (float) at.getY())))
                .map(plan -> new Gesture() {
                    @Override
                    public void drag(Point2D to) {
                        board.view.centreOn(plan.toCanvas(to));
                    }

                    @Override
                    public void click(Point2D where) {
                        drag(where);
                    }

                    @Override
                    public boolean scrollsAtEdges() {
                        return false;
                    }
                });
    }

    void paint(Pen pen) {
        plan().ifPresent(plan -> {
            Diagram diagram = board.diagram();
            pen.fill(box(), 0, pen.color(Ink.MAP));
            diagram.frames()
                    .forEach(frame -> pen.fill(
                            plan.toMap(Frames.bounds(frame)), 0, pen.palette().wash(frame.tint(), 0.28)));
            Set<Rect> drawn = new HashSet<>();
            diagram.shapes().forEach((id, shape) -> {
                // In a very large graph, many nodes share a pixel.
                if (!drawn.add(plan.toMap(shape.bounds()))) {
                    return;
                }
                Enum<?> ink = board.selection.nodes().contains(id) ? Ink.SELECTED : Ink.WIRE_UNKNOWN;
                pen.fill(
                        plan.toMap(shape.bounds()),
                        0,
                        pen.color(board.status(id).errors().isEmpty() ? ink : Ink.ERROR));
            });
            pen.outline(box(), 1, pen.color(Ink.CARD_EDGE));
            Rect seen = plan.toMap(board.view.visible());
            pen.outline(
                    Rect.between(onMap(seen.corner()), onMap(new Point(seen.right(), seen.bottom()))),
                    1,
                    pen.color(Ink.TEXT));
        });
    }

    /** {@code scale} is pixels of the map for each unit of the canvas. */
    private record Plan(Point canvasCentre, Point mapCentre, float scale) {
        Rect toMap(Rect area) {
            return new Rect(
                    Math.round(mapCentre.x() + (area.x() - canvasCentre.x()) * scale),
                    Math.round(mapCentre.y() + (area.y() - canvasCentre.y()) * scale),
                    Math.max(1, Math.round(area.width() * scale)),
                    Math.max(1, Math.round(area.height() * scale)));
        }

        Point toCanvas(Point2D pixel) {
            return canvasCentre.plus(
                    (float) (pixel.getX() - mapCentre.x()) / scale, (float) (pixel.getY() - mapCentre.y()) / scale);
        }
    }

    private Optional<Plan> plan() {
        return board.diagram()
                .extent()
                .filter(extent -> wanted && !board.view.visible().contains(extent))
                .map(extent -> new Plan(
                        extent.centre(),
                        box().centre(),
                        Math.min(
                                0.15f,
                                Math.min((WIDTH - INSET) / extent.width(), (HEIGHT - INSET) / extent.height()))));
    }

    private Rect box() {
        return new Rect(
                (int) board.view.width() - WIDTH - INSET, (int) board.view.height() - HEIGHT - INSET, WIDTH, HEIGHT);
    }

    private Point onMap(Point pixel) {
        Rect box = box();
        return new Point(
                Floats.clamp(pixel.x(), box.x() + 1, box.right() - 1),
                Floats.clamp(pixel.y(), box.y() + 1, box.bottom() - 1));
    }
}
