package patina.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import patina.math.Floats;

/**
 * A gradient: colour stops at positions in 0..1. Beyond the first and the last stop, the colour stays the same.
 *
 * @param weighted whether colours mix by their alpha, as in CSS, so that a clear stop tints nothing. A node's version
 *     decides this, so it is not saved.
 */
public record ColorGradient(List<Stop> stops, Interpolation interpolation, boolean weighted) {
    public static final ColorGradient BLACK_TO_WHITE = evenly(0x000000, 0xffffff);

    /** Lets colour survive between two clear stops. It is far less than a sample's step. */
    private static final float LEAST_WEIGHT = 1e-6f;

    public record Stop(float position, Rgba color) {}

    /** One channel's value at each position. */
    @FunctionalInterface
    public interface Plane {
        float at(float position);
    }

    public enum Interpolation {
        LINEAR,
        SMOOTH,
        /** Each colour holds until the next stop. */
        STEP
    }

    public ColorGradient {
        if (stops.isEmpty()) {
            throw new IllegalArgumentException("a gradient needs at least one stop");
        }
        stops = stops.stream()
                .sorted(Comparator.comparingDouble(Stop::position))
                .toList();
    }

    public ColorGradient(List<Stop> stops, Interpolation interpolation) {
        this(stops, interpolation, false);
    }

    /** Two or more {@code 0xrrggbb} colours at equal distances. */
    public static ColorGradient evenly(int... colors) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < colors.length; i++) {
            stops.add(new Stop((float) i / (colors.length - 1), Rgba.hex(colors[i])));
        }
        return new ColorGradient(stops, Interpolation.LINEAR);
    }

    /** An opaque gradient needs no weights, and stays as it is. */
    public ColorGradient weightedByAlpha() {
        return new ColorGradient(stops, interpolation, channels().hasAlpha());
    }

    /** The fewest channels that hold every stop. */
    public Channels channels() {
        return stops.stream().map(stop -> stop.color().channels()).reduce(Channels.GREY, Channels::union);
    }

    public Rgba at(float position) {
        return new Rgba(
                plane(Channels.RGBA, 0).at(position),
                plane(Channels.RGBA, 1).at(position),
                plane(Channels.RGBA, 2).at(position),
                plane(Channels.RGBA, 3).at(position));
    }

    /** One plane of the colours, for code that looks up many positions. */
    public Plane plane(Channels channels, int index) {
        if (!weighted || index == channels.colors()) {
            return interpolated(color -> color.in(channels, index));
        }
        Plane products = interpolated(color -> color.in(channels, index) * weight(color));
        Plane weights = weights();
        return position -> products.at(position) / weights.at(position);
    }

    /** How much the colour at each position counts in a mix that is weighted by alpha. It is never 0. */
    public Plane weights() {
        return interpolated(ColorGradient::weight);
    }

    private static float weight(Rgba color) {
        return color.alpha() + LEAST_WEIGHT;
    }

    private Plane interpolated(Function<Rgba, Float> value) {
        float[] positions = new float[stops.size()];
        float[] values = new float[stops.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = stops.get(i).position();
            values[i] = value.apply(stops.get(i).color());
        }
        return position -> between(positions, values, position);
    }

    private float between(float[] positions, float[] values, float position) {
        int next = 0;
        while (next < positions.length && positions[next] <= position) {
            next++;
        }
        if (next == 0 || next == positions.length || interpolation == Interpolation.STEP) {
            return values[Math.max(0, next - 1)];
        }
        float t = (position - positions[next - 1]) / (positions[next] - positions[next - 1]);
        return Floats.lerp(
                values[next - 1], values[next], interpolation == Interpolation.SMOOTH ? Floats.smoothstep(t) : t);
    }
}
