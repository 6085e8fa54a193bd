package patina.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.math.Floats;

/** Colours along 0..1, level beyond the first and the last stop. */
public record Ramp(List<Stop> stops, Interpolation interpolation) {
    public static final Ramp BLACK_TO_WHITE = evenly(0x000000, 0xffffff);

    public record Stop(float position, Rgba color) {}

    public enum Interpolation {
        LINEAR,
        SMOOTH,
        /** Each colour holds until the next stop. */
        STEP
    }

    public Ramp {
        if (stops.isEmpty()) {
            throw new IllegalArgumentException("a gradient needs at least one stop");
        }
        stops = stops.stream()
                .sorted(Comparator.comparingDouble(Stop::position))
                .toList();
    }

    /** Two or more {@code 0xrrggbb} colours at equal distances. */
    public static Ramp evenly(int... colors) {
        List<Stop> stops = new ArrayList<>();
        for (int i = 0; i < colors.length; i++) {
            stops.add(new Stop((float) i / (colors.length - 1), Rgba.hex(colors[i])));
        }
        return new Ramp(stops, Interpolation.LINEAR);
    }

    /** The fewest channels that hold every stop. */
    public Channels channels() {
        return stops.stream().map(stop -> stop.color().channels()).reduce(Channels.GREY, Channels::union);
    }

    public Rgba at(float position) {
        int next = 0;
        while (next < stops.size() && stops.get(next).position() <= position) {
            next++;
        }
        Stop from = stops.get(Math.max(0, next - 1));
        if (next == 0 || next == stops.size() || interpolation == Interpolation.STEP) {
            return from.color();
        }
        Stop to = stops.get(next);
        float t = (position - from.position()) / (to.position() - from.position());
        return from.color().towards(to.color(), interpolation == Interpolation.SMOOTH ? Floats.smoothstep(t) : t);
    }
}
