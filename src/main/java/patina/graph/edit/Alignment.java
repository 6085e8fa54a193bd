package patina.graph.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import patina.graph.Graph;
import patina.graph.Rect;
import patina.layout.Diagram;
import patina.layout.NodeShape;

/** Ways to line nodes up. A stack counts as one, and nodes that would cover each other are set side by side. */
public enum Alignment {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM,
    /** Equal gaps from left to right. */
    SPREAD_ACROSS,
    /** Equal gaps from top to bottom. */
    SPREAD_DOWN;

    private record Piece(List<String> ids, Rect bounds) {}

    public Graph apply(Graph graph, Collection<String> ids) {
        Diagram diagram = new Diagram(graph);
        boolean row = this == TOP || this == BOTTOM || this == SPREAD_ACROSS;
        List<Piece> pieces = diagram.stacks().whole(ids).stream()
                .filter(id -> diagram.stacks().before(id).isEmpty())
                .map(diagram.stacks()::from)
                .map(stack ->
                        new Piece(stack, diagram.boundsOf(stack, List.of()).orElseThrow()))
                .sorted(Comparator.comparingDouble(piece -> start(piece.bounds(), row)))
                .toList();
        if (pieces.size() < 2) {
            return graph;
        }
        Rect all = Rect.around(pieces.stream().map(Piece::bounds)).orElseThrow();
        double used = pieces.stream()
                .mapToDouble(piece -> length(piece.bounds(), row))
                .sum();
        float evenGap = (float) (length(all, row) - used) / (pieces.size() - 1);
        boolean spread = this == SPREAD_ACROSS || this == SPREAD_DOWN;
        float free = start(all, row);
        Graph result = graph;
        for (Piece piece : pieces) {
            Rect bounds = piece.bounds();
            float along = spread ? free : Math.max(free, start(bounds, row));
            free = along + length(bounds, row) + Math.max(NodeShape.GAP_Y, spread ? evenGap : 0);
            float slide = Math.round(along - start(bounds, row));
            float shift = shift(bounds, all);
            result = MoveEdits.moved(result, piece.ids(), List.of(), row ? slide : shift, row ? shift : slide);
        }
        return result;
    }

    private float shift(Rect bounds, Rect all) {
        return switch (this) {
            case LEFT -> all.x() - bounds.x();
            case RIGHT -> all.right() - bounds.right();
            case TOP -> all.y() - bounds.y();
            case BOTTOM -> all.bottom() - bounds.bottom();
            case SPREAD_ACROSS, SPREAD_DOWN -> 0;
        };
    }

    private static float start(Rect bounds, boolean row) {
        return row ? bounds.x() : bounds.y();
    }

    private static float length(Rect bounds, boolean row) {
        return row ? bounds.width() : bounds.height();
    }
}
