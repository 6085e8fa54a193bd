package patina.ui.canvas.state;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.graph.Rect;
import patina.layout.Diagram;
import patina.math.Floats;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasGraphics;

/** A small overview of the whole graph in the canvas's corner, shown while part of the graph is out of view. */
public final class Minimap {
    private static final float WIDTH = 150;
    private static final float HEIGHT = 96;
    private static final float INSET = 10;

    private final CanvasState state;
    private boolean enabled = true;

    Minimap(CanvasState state) {
        this.state = state;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public void toggle() {
        enabled = !enabled;
        state.repaint();
    }

    /** The gesture that a press at this pixel starts, if it is on the map. It centres the view on the pointer. */
    public Optional<Gesture> pressed(Point2D at) {
        return mapping()
                .filter(mapping -> box().contains(new Point((float) at.getX(), (float) at.getY())))
                .map(mapping -> new Gesture() {
                    @Override
                    public void drag(Point2D to) {
                        state.view.centreOn(mapping.toCanvas(to));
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

    public void paint(CanvasGraphics graphics) {
        mapping().ifPresent(mapping -> {
            Diagram diagram = state.diagram();
            graphics.fill(box(), 0, graphics.color(CanvasColor.MINIMAP));
            diagram.frames()
                    .forEach(frame -> graphics.fill(
                            mapping.toMap(frame.bounds()), 0, graphics.palette().overBackground(frame.tint(), 0.28)));
            Set<Rect> drawn = new HashSet<>();
            diagram.shapes().forEach((id, shape) -> {
                // In a very large graph, many nodes share a pixel.
                if (!drawn.add(mapping.toMap(shape.bounds()))) {
                    return;
                }
                Enum<?> color = state.selection.nodes().contains(id) ? CanvasColor.SELECTED : CanvasColor.WIRE_UNKNOWN;
                graphics.fill(
                        mapping.toMap(shape.bounds()),
                        0,
                        graphics.color(state.status(id).errors().isEmpty() ? color : CanvasColor.ERROR));
            });
            graphics.outline(box(), 1, graphics.color(CanvasColor.CARD_EDGE));
            Rect seen = mapping.toMap(state.view.visible());
            graphics.outline(
                    Rect.between(onMap(seen.corner()), onMap(new Point(seen.right(), seen.bottom()))),
                    1,
                    graphics.color(CanvasColor.TEXT));
        });
    }

    /** Converts between the canvas and the minimap. {@code scale} is the minimap's pixels per canvas unit. */
    private record Mapping(Point canvasCentre, Point mapCentre, float scale) {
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

    private Optional<Mapping> mapping() {
        return state.diagram()
                .extent()
                .filter(extent -> enabled && !state.view.visible().contains(extent))
                .map(extent -> new Mapping(
                        extent.centre(),
                        box().centre(),
                        Math.min(
                                0.15f,
                                Math.min((WIDTH - INSET) / extent.width(), (HEIGHT - INSET) / extent.height()))));
    }

    private Rect box() {
        return new Rect(
                (int) state.view.width() - WIDTH - INSET, (int) state.view.height() - HEIGHT - INSET, WIDTH, HEIGHT);
    }

    private Point onMap(Point pixel) {
        Rect box = box();
        return new Point(
                Floats.clamp(pixel.x(), box.x() + 1, box.right() - 1),
                Floats.clamp(pixel.y(), box.y() + 1, box.bottom() - 1));
    }
}
