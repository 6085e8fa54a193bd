package patina.texture;

import java.util.function.Function;

/** One value for each axis. */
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
