package patina.texture;

import java.util.function.Function;

/** A pair of values: one for the horizontal axis and one for the vertical. */
public record Axes<T>(T x, T y) {
    public static <T> Axes<T> both(T value) {
        return new Axes<>(value, value);
    }

    public boolean isUniform() {
        return x.equals(y);
    }

    public <R> Axes<R> map(Function<T, R> function) {
        return new Axes<>(function.apply(x), function.apply(y));
    }
}
