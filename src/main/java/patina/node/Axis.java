package patina.node;

import patina.json.Json;
import patina.texture.Axes;

/** The part of a per-axis value that a control or an expression stands for. */
public enum Axis {
    X,
    Y,
    BOTH;

    /** This part of a value as the file has it: one for both axes, or a pair. */
    public Json of(Json value) {
        return value instanceof Json.Array pair && pair.items().size() == 2
                ? pair.items().get(this == Y ? 1 : 0)
                : value;
    }

    /** The value with another such part. */
    public Json with(Json value, Json part) {
        Axes<Json> pair = with(new Axes<>(X.of(value), Y.of(value)), part);
        return pair.isUniform() ? part : Json.array(pair.x(), pair.y());
    }

    public <T> T of(Axes<T> pair) {
        return this == Y ? pair.y() : pair.x();
    }

    public <T> Axes<T> with(Axes<T> pair, T part) {
        return new Axes<>(this == Y ? pair.x() : part, this == X ? pair.y() : part);
    }
}
