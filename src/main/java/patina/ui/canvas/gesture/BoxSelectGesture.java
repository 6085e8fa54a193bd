package patina.ui.canvas.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import patina.graph.Frame;
import patina.graph.Rect;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;

/** Drags out a box, and selects the nodes that it touches and the frames that it surrounds. */
final class BoxSelectGesture implements Gesture {
    private final CanvasState state;
    private final Point start;
    private final boolean adding;
    private @Nullable Rect box;

    BoxSelectGesture(CanvasState state, Point start, boolean adding) {
        this.state = state;
        this.start = start;
        this.adding = adding;
    }

    @Override
    public void drag(Point2D to) {
        box = Rect.between(start, state.view.toCanvas(to));
        state.repaint();
    }

    @Override
    public void drop(Point2D at) {
        Rect area = Rect.between(start, state.view.toCanvas(at));
        List<Frame> all = state.diagram().frames();
        List<String> nodes = new ArrayList<>(adding ? state.selection.nodes() : Set.of());
        List<Integer> frames = new ArrayList<>(adding ? state.selection.frames() : Set.of());
        nodes.addAll(state.diagram().nodesTouching(area));
        IntStream.range(0, all.size())
                .filter(i -> area.contains(all.get(i).bounds()))
                .forEach(frames::add);
        state.selection.set(nodes, frames);
    }

    @Override
    public void click(Point2D at) {
        if (!adding) {
            state.selection.setNodes(List.of());
        }
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        if (box != null) {
            for (String id : state.diagram().nodesTouching(box)) {
                graphics.outline(
                        graphics.pixels(state.diagram().shape(id).bounds()).grown(2),
                        2,
                        graphics.color(CanvasColor.SELECTED));
            }
            graphics.fill(graphics.pixels(box), 0, graphics.color(CanvasColor.SELECTED_AREA));
            graphics.outline(graphics.pixels(box), 1, graphics.color(CanvasColor.SELECTED));
        }
    }
}
