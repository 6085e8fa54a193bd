package patina.algorithm.color;

import patina.math.RowMath;

/**
 * Computes each {@link BlendMode} for rows of opaque colours. The cases of the usual formulas are folded into
 * arithmetic so that the loops vectorise. Each thread needs its own.
 */
final class BlendFormulas {
    private final ColorRows colorRows;
    private final float[] spare;

    BlendFormulas(int width) {
        colorRows = new ColorRows(width);
        spare = new float[width];
    }

    /** Fills {@code mixed}, which has one row for grey or three for colour. */
    void mix(BlendMode mode, float[][] mixed, float[][] base, float[][] layer) {
        for (int plane = 0; plane < mixed.length; plane++) {
            mixPlane(mode, mixed[plane], base[plane], layer[plane]);
        }
        if (mixed.length == 1) {
            return;
        }
        switch (mode) {
            case HUE -> {
                RowMath.copy(mixed, layer);
                colorRows.takeSaturation(mixed, base);
                colorRows.takeLuminosity(mixed, base);
            }
            case SATURATION -> {
                colorRows.takeSaturation(mixed, layer);
                colorRows.takeLuminosity(mixed, base);
            }
            case COLOR -> {
                RowMath.copy(mixed, layer);
                colorRows.takeLuminosity(mixed, base);
            }
            case LUMINOSITY -> {
                RowMath.copy(mixed, base);
                colorRows.takeLuminosity(mixed, layer);
            }
            default -> {}
        }
    }

    private void mixPlane(BlendMode mode, float[] mixed, float[] base, float[] layer) {
        RowMath.copy(mixed, base);
        switch (mode) {
            case NORMAL, LUMINOSITY -> RowMath.copy(mixed, layer);
            case HUE, SATURATION, COLOR -> {}
            case MULTIPLY -> RowMath.multiply(mixed, layer);
            case SCREEN -> addLessProduct(mixed, layer, 1);
            case EXCLUSION -> addLessProduct(mixed, layer, 2);
            case OVERLAY -> hardLight(mixed, layer, base);
            case HARD_LIGHT -> hardLight(mixed, base, layer);
            case SOFT_LIGHT -> softLight(mixed, base, layer);
            case DARKEN -> RowMath.min(mixed, layer);
            case LIGHTEN -> RowMath.max(mixed, layer);
            case DIFFERENCE -> RowMath.difference(mixed, layer);
            case ADD -> addClamped(mixed, layer, 1, 0);
            case SUBTRACT -> addClamped(mixed, layer, -1, 0);
            case ADD_SUB -> addClamped(mixed, layer, 2, -1);
            case DIVIDE -> divideClamped(mixed, layer);
            case COLOR_DODGE -> {
                RowMath.scale(spare, layer, -1, 1);
                divideClamped(mixed, spare);
            }
            case COLOR_BURN -> {
                RowMath.scale(mixed, base, -1, 1);
                divideClamped(mixed, layer);
                RowMath.scale(mixed, mixed, -1, 1);
            }
        }
    }

    private void addClamped(float[] mixed, float[] layer, float gain, float offset) {
        RowMath.scale(spare, layer, gain, offset);
        RowMath.add(mixed, spare, 1);
        RowMath.clamp(mixed, 0, 1);
    }

    private static void divideClamped(float[] mixed, float[] divisors) {
        RowMath.divide(mixed, divisors);
        RowMath.clamp(mixed, 0, 1);
    }

    private static void addLessProduct(float[] mixed, float[] layer, float weight) {
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] += layer[i] * (1 - weight * mixed[i]);
        }
    }

    /** Multiplies by twice a dark light and screens with twice a bright one. */
    private static void hardLight(float[] mixed, float[] lit, float[] light) {
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = (1 - 2 * lit[i]) * Math.abs(light[i] - 0.5f);
        }
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = mixed[i] + lit[i] + light[i] - 0.5f;
        }
    }

    private void softLight(float[] mixed, float[] base, float[] layer) {
        // The brightest result is a cubic up to a quarter and a square root above; both are one half where they meet.
        RowMath.clamp(mixed, 0, 0.25f);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = ((16 * mixed[i] - 12) * mixed[i] + 4) * mixed[i] - 0.5f;
        }
        RowMath.copy(spare, base);
        RowMath.clamp(spare, 0.25f, 1);
        RowMath.sqrt(spare);
        RowMath.add(mixed, spare, 1);
        RowMath.add(mixed, base, -1);
        RowMath.scale(spare, layer, 2, -1);
        RowMath.clamp(spare, 0, 1);
        RowMath.multiply(mixed, spare);
        RowMath.add(mixed, base, 1);
        // What the clamp cut off is the darkening half.
        RowMath.add(spare, layer, -2);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] -= (spare[i] + 1) * base[i] * (1 - base[i]);
        }
    }
}
