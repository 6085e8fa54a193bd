package patina.node.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.Size;

/** Makes the preview handles that move, turn and scale. */
public final class Handles {
    private Handles() {}

    public static Point point(Axes<Float> position) {
        return new Point(position.x(), position.y());
    }

    /** A dot that is a position parameter. */
    public static ShowsHandles.Handle place(String label, Param<Axes<Float>> position, Values values) {
        Point at = point(values.get(position));
        return new ShowsHandles.Handle(label, at, at, to -> values.with(position, new Axes<>(to.x(), to.y())));
    }

    /** A numbered dot for each point of a list. */
    public static List<ShowsHandles.Handle> points(String label, Param<List<Point>> outline, Values values) {
        List<ShowsHandles.Handle> handles = new ArrayList<>();
        List<Point> places = values.get(outline);
        for (int i = 0; i < places.size(); i++) {
            int index = i;
            Function<Point, Values> dragTo = to -> {
                List<Point> moved = new ArrayList<>(places);
                moved.set(index, legal(to));
                return values.with(outline, List.copyOf(moved));
            };
            Supplier<Values> without = () -> {
                List<Point> fewer = new ArrayList<>(places);
                fewer.remove(index);
                return values.with(outline, List.copyOf(fewer));
            };
            Point end = places.get((i + 1) % places.size());
            Function<Point, Values> insert = added -> {
                // Between the last point and the first, it extends the nearer end, since the path may be open.
                boolean first =
                        index == places.size() - 1 && added.distanceTo(end) < added.distanceTo(places.get(index));
                List<Point> more = new ArrayList<>(places);
                more.add(first ? 0 : index + 1, legal(added));
                return values.with(outline, List.copyOf(more));
            };
            handles.add(new ShowsHandles.Handle(
                    label + " " + (i + 1),
                    places.get(i),
                    places.get(Math.max(0, i - 1)),
                    dragTo,
                    places.size() > 1 ? Optional.of(without) : Optional.empty(),
                    places.size() < ParamKind.Points.MOST
                            ? Optional.of(new ShowsHandles.Segment(end, insert))
                            : Optional.empty()));
        }
        return handles;
    }

    private static Point legal(Point place) {
        float limit = ParamKind.Points.LIMIT;
        return new Point(Floats.clamp(place.x(), -limit, limit), Floats.clamp(place.y(), -limit, limit));
    }

    /** A dot at the end of an arm. A drag gives its new length, as a fraction of the width, and its angle. */
    public static ShowsHandles.Handle arm(
            String label, Point from, float length, float degrees, Size size, BiFunction<Float, Float, Values> drag) {
        float aspect = (float) size.width() / size.height();
        Point at = from.plus(length * Approx.cos(degrees / 360), length * Approx.sin(degrees / 360) * aspect);
        return new ShowsHandles.Handle(label, at, from, to -> {
            float x = to.x() - from.x();
            float y = (to.y() - from.y()) / aspect;
            return drag.apply(Floats.length(x, y), (float) Math.toDegrees(StrictMath.atan2(y, x)));
        });
    }

    /** An arm that is a quarter of the width long at scale 1. Dragging it keeps the proportions and any flip. */
    public static ShowsHandles.Handle turnAndScale(
            Point from, Param<Float> angle, Param<Axes<Float>> scale, Values values, Size size) {
        Axes<Float> old = values.get(scale);
        float reach = Math.abs(old.x()) / 4;
        return arm(
                "Turn and scale",
                from,
                reach,
                values.get(angle),
                size,
                (length, degrees) -> values.with(angle, degrees)
                        .with(scale, old.map(factor -> reach == 0 ? 4 * length : factor * length / reach)));
    }
}
