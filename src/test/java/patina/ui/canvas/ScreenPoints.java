package patina.ui.canvas;

import javafx.geometry.Point2D;
import patina.graph.OutputPort;
import patina.layout.NodeShape;
import patina.texture.Point;
import patina.ui.canvas.painter.GraphPainter;

/** Where the parts of a graph are on the screen, for a robot to aim at. For the JavaFX thread. */
public final class ScreenPoints {
    private final GraphPainter painter;

    public ScreenPoints(GraphPanel panel) {
        painter = (GraphPainter) panel.view().lookup("GraphPainter");
    }

    public Point2D of(Point point) {
        return painter.localToScreen(painter.state().view.toScreen(point));
    }

    /** Its middle. */
    public Point2D node(String id) {
        return of(shape(id).bounds().centre());
    }

    public Point2D input(String id, String port) {
        return of(shape(id).input(port));
    }

    public Point2D output(OutputPort output) {
        return of(shape(output.node()).output(output));
    }

    private NodeShape shape(String id) {
        return painter.state().diagram().shape(id);
    }
}
