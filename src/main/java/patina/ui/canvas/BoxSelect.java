package patina.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import patina.graph.Comment;
import patina.graph.Frames;
import patina.graph.Rect;
import patina.texture.Point;

/** Selects the nodes that a box touches and the frames that it surrounds. */
final class BoxSelect implements Gesture {
    private final Board board;
    private final Point start;
    private final boolean adding;
    private @Nullable Rect box;

    BoxSelect(Board board, Point start, boolean adding) {
        this.board = board;
        this.start = start;
        this.adding = adding;
    }

    @Override
    public void drag(Point2D to) {
        box = Rect.between(start, board.view.toCanvas(to));
        board.repaint();
    }

    @Override
    public void drop(Point2D at) {
        Rect area = Rect.between(start, board.view.toCanvas(at));
        List<Comment> all = board.diagram().frames();
        List<String> nodes = new ArrayList<>(adding ? board.selection.nodes() : Set.of());
        List<Integer> frames = new ArrayList<>(adding ? board.selection.frames() : Set.of());
        nodes.addAll(board.diagram().nodesTouching(area));
        IntStream.range(0, all.size())
                .filter(i -> area.contains(Frames.bounds(all.get(i))))
                .forEach(frames::add);
        board.selection.set(nodes, frames);
    }

    @Override
    public void click(Point2D at) {
        if (!adding) {
            board.selection.setNodes(List.of());
        }
    }

    @Override
    public void paint(Pen pen) {
        if (box != null) {
            for (String id : board.diagram().nodesTouching(box)) {
                pen.outline(pen.pixels(board.diagram().shape(id).bounds()).grown(2), 2, pen.color(Ink.SELECTED));
            }
            pen.fill(pen.pixels(box), 0, pen.color(Ink.SELECTED_AREA));
            pen.outline(pen.pixels(box), 1, pen.color(Ink.SELECTED));
        }
    }
}
