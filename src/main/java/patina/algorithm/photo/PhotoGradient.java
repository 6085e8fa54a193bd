package patina.algorithm.photo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Picks a gradient from a photograph: its colours in order from dark to light. */
public final class PhotoGradient {
    private static final int STOPS = 9;

    /** At most about this many pixels are looked at along each side. They are not averaged, which would dull them. */
    private static final int SAMPLES = 200;

    /** A stop is the mean of this share of the pixels. */
    private static final double WINDOW = 0.04;

    private PhotoGradient() {}

    /** A share p of the pixels is darker than the stop at p. Empty if the picture is transparent. */
    public static Optional<ColorGradient> of(Texture photo) {
        List<Rgba> colors = new ArrayList<>();
        for (int y = 0; y < photo.height(); y += Math.max(1, photo.height() / SAMPLES)) {
            for (int x = 0; x < photo.width(); x += Math.max(1, photo.width() / SAMPLES)) {
                colors.add(photo.pixel(x, y));
            }
        }
        colors.removeIf(color -> color.alpha() < 0.5f);
        if (colors.isEmpty()) {
            return Optional.empty();
        }
        colors.sort(Comparator.comparingDouble(color -> color.in(Channels.GREY, 0)));
        int window = Math.max(1, (int) (WINDOW * colors.size()));
        return Optional.of(ColorGradient.evenly(IntStream.range(0, STOPS)
                .map(stop -> stop * (colors.size() - window) / (STOPS - 1))
                .map(first -> meanHex(colors.subList(first, first + window)))
                .toArray()));
    }

    private static int meanHex(List<Rgba> colors) {
        int hex = 0;
        for (int plane = 0; plane < 3; plane++) {
            double sum = 0;
            for (Rgba color : colors) {
                sum += color.in(Channels.RGB, plane);
            }
            hex = hex << 8 | (int) Math.round(255 * sum / colors.size());
        }
        return hex;
    }
}
