package patina.nodes.combine;

import java.util.Arrays;
import java.util.stream.IntStream;
import patina.algorithm.color.BlendMode;

/** The formulas of W3C Compositing and Blending Level 1, case by case, and the four modes that blend adds. */
final class W3c {
    private W3c() {}

    static double[] blend(BlendMode mode, double[] base, double[] layer) {
        return switch (mode) {
            case HUE -> setLum(setSat(layer, sat(base)), lum(base));
            case SATURATION -> setLum(setSat(base, sat(layer)), lum(base));
            case COLOR -> setLum(layer, lum(base));
            case LUMINOSITY -> setLum(base, lum(layer));
            default ->
                IntStream.range(0, 3)
                        .mapToDouble(i -> separable(mode, base[i], layer[i]))
                        .toArray();
        };
    }

    private static double separable(BlendMode mode, double b, double s) {
        return switch (mode) {
            case MULTIPLY -> b * s;
            case SCREEN -> b + s - b * s;
            case OVERLAY -> separable(BlendMode.HARD_LIGHT, s, b);
            case DARKEN -> Math.min(b, s);
            case LIGHTEN -> Math.max(b, s);
            case COLOR_DODGE -> b == 0 ? 0 : s == 1 ? 1 : Math.min(1, b / (1 - s));
            case COLOR_BURN -> b == 1 ? 1 : s == 0 ? 0 : 1 - Math.min(1, (1 - b) / s);
            case HARD_LIGHT -> s <= 0.5 ? b * 2 * s : separable(BlendMode.SCREEN, b, 2 * s - 1);
            case SOFT_LIGHT -> softLight(b, s);
            case DIFFERENCE -> Math.abs(b - s);
            case EXCLUSION -> b + s - 2 * b * s;
            case ADD -> Math.min(1, b + s);
            case SUBTRACT -> Math.max(0, b - s);
            case DIVIDE -> b == 0 ? 0 : Math.min(1, b / s);
            case ADD_SUB -> Math.max(0, Math.min(1, b + 2 * s - 1));
            default -> s;
        };
    }

    private static double softLight(double b, double s) {
        double d = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
        return s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (d - b);
    }

    private static double lum(double[] c) {
        return 0.3 * c[0] + 0.59 * c[1] + 0.11 * c[2];
    }

    private static double min(double[] c) {
        return Arrays.stream(c).min().orElseThrow();
    }

    private static double sat(double[] c) {
        return Arrays.stream(c).max().orElseThrow() - min(c);
    }

    private static double[] setSat(double[] c, double s) {
        return Arrays.stream(c)
                .map(v -> sat(c) > 0 ? (v - min(c)) * s / sat(c) : 0)
                .toArray();
    }

    private static double[] setLum(double[] color, double l) {
        double[] c = Arrays.stream(color).map(v -> v + l - lum(color)).toArray();
        double n = min(c);
        double x = n + sat(c);
        return Arrays.stream(c)
                .map(v -> n < -1e-12 ? l + (v - l) * l / (l - n) : v)
                .map(v -> x > 1 + 1e-12 ? l + (v - l) * (1 - l) / (x - l) : v)
                .toArray();
    }
}
