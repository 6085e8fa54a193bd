package patina.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import patina.texture.Point;
import patina.texture.Size;

/** A node type whose parameters can be dragged on the preview. */
public interface ShowsHandles {
    /** Always in the same order, so that a drag can keep hold of one by its index. */
    List<Handle> handles(Values values, Size size);

    /** The output on which the handles lie, if they make no sense on the others. The preview shows it first. */
    default Optional<String> handleOutput() {
        return Optional.empty();
    }

    /** Part of a path. {@code insert} gives the values with a new point between its ends. */
    record Segment(Point end, Function<Point, Values> insert) {}

    /**
     * A dot on the picture. Places are fractions of the width for x and of the height for y.
     *
     * @param from where a guide line to the dot starts; the dot's own place if it has none
     * @param dragTo the values with the dot at another place. The editor holds numbers to their ranges.
     * @param without the values with the dot removed, if it is one of a list that can spare it
     * @param next the stretch of a path from this dot to the next, if points can be added there
     */
    record Handle(
            String label,
            Point at,
            Point from,
            Function<Point, Values> dragTo,
            Optional<Supplier<Values>> without,
            Optional<Segment> next) {
        /** A dot that cannot be removed. */
        public Handle(String label, Point at, Point from, Function<Point, Values> dragTo) {
            this(label, at, from, dragTo, Optional.empty(), Optional.empty());
        }
    }
}
