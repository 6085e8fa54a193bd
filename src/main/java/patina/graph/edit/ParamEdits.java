package patina.graph.edit;

import java.util.List;
import java.util.Optional;
import patina.graph.GroupType;
import patina.graph.Node;
import patina.math.Floats;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.node.Values;
import patina.texture.Axes;
import patina.texture.Point;

/** What it means to set parameters from the editor. */
public final class ParamEdits {
    /** Far beyond any use, and what a file may hold. */
    public static final float FARTHEST_POINT = 4;

    private ParamEdits() {}

    /**
     * An operator's default is left out of the file. A group's is written all the same, because it changes whenever
     * the group is edited.
     */
    public static <T> Node set(Node node, Param<T> param, T value) {
        T legal = held(param.kind(), value);
        return GroupType.nameIn(node.type()).isPresent()
                ? node.withParam(param.name(), param.kind().write(legal))
                : node.with(param, legal);
    }

    /** Sets the parameters whose values differ from the node's, and leaves the text of the others alone. */
    public static Node setAll(Node node, NodeType type, Values values) {
        Node changed = node;
        for (Param<?> param : type.params()) {
            changed = take(changed, param, values);
        }
        return changed;
    }

    /** The nearest value that is legal. */
    @SuppressWarnings("unchecked") // Each branch returns the type of value that its kind stands for.
    public static <T> T held(ParamKind<T> kind, T value) {
        if (kind instanceof ParamKind.Real real && value instanceof Float number) {
            return (T) Float.valueOf(
                    Floats.clamp(number, real.range().min(), real.range().max()) + 0f);
        }
        if (kind instanceof ParamKind.Whole whole && value instanceof Integer number) {
            return (T) Integer.valueOf(Math.max(
                    (int) whole.range().min(), Math.min((int) whole.range().max(), number)));
        }
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return (T) ((Axes<Object>) value).map(each -> held((ParamKind<Object>) axes.each(), each));
        }
        if (kind instanceof ParamKind.Points) {
            return (T) ((List<Point>) value)
                    .stream()
                            .map(point -> new Point(near(point.x()), near(point.y())))
                            .toList();
        }
        return value;
    }

    /** The legal values of a number, or of a number for each axis. */
    public static Optional<Range> rangeOf(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return rangeOf(axes.each());
        }
        if (kind instanceof ParamKind.Whole whole) {
            return Optional.of(whole.range());
        }
        return kind instanceof ParamKind.Real real ? Optional.of(real.range()) : Optional.empty();
    }

    private static float near(float coordinate) {
        return Floats.clamp(coordinate, -FARTHEST_POINT, FARTHEST_POINT) + 0f;
    }

    private static <T> Node take(Node node, Param<T> param, Values values) {
        T value = values.get(param);
        return value.equals(node.value(param)) ? node : set(node, param, value);
    }
}
