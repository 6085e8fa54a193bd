package patina.algorithm.color;

import patina.math.RowMath;

/** Changes the hue, saturation and lightness of rows of red, green and blue. Each thread needs its own. */
public final class ColorRows {
    private final float[] low;
    private final float[] high;
    private final float[] level;
    private final float[] gain;

    public ColorRows(int width) {
        low = new float[width];
        high = new float[width];
        level = new float[width];
        gain = new float[width];
    }

    public static void weigh(float[] sum, float[][] rgb, float red, float green, float blue) {
        RowMath.scale(sum, rgb[0], red, 0);
        RowMath.add(sum, rgb[1], green);
        RowMath.add(sum, rgb[2], blue);
    }

    public static void lowest(float[] lowest, float[][] rgb) {
        RowMath.copy(lowest, rgb[0]);
        RowMath.min(lowest, rgb[1]);
        RowMath.min(lowest, rgb[2]);
    }

    public static void highest(float[] highest, float[][] rgb) {
        RowMath.copy(highest, rgb[0]);
        RowMath.max(highest, rgb[1]);
        RowMath.max(highest, rgb[2]);
    }

    /** Gives colours the saturation of others, as the W3C's SetSat does: their lowest channel becomes 0. */
    public void takeSaturation(float[][] rgb, float[][] source) {
        lowest(level, source);
        highest(gain, source);
        RowMath.add(gain, level, -1);
        lowest(low, rgb);
        highest(high, rgb);
        RowMath.add(high, low, -1);
        RowMath.divide(gain, high);
        for (int plane = 0; plane < 3; plane++) {
            RowMath.add(rgb[plane], low, -1);
            RowMath.multiply(rgb[plane], gain);
        }
    }

    /** Gives colours the lowest and highest channel of others, so that they keep only their hue. */
    public void takeRange(float[][] rgb, float[][] source) {
        takeSaturation(rgb, source);
        for (int plane = 0; plane < 3; plane++) {
            RowMath.add(rgb[plane], level, 1);
        }
    }

    /** Gives colours the luminosity of others, as the W3C's SetLum does: paler where they would leave 0..1. */
    public void takeLuminosity(float[][] rgb, float[][] source) {
        weigh(level, source, 0.3f, 0.59f, 0.11f);
        weigh(gain, rgb, 0.3f, 0.59f, 0.11f);
        for (int plane = 0; plane < 3; plane++) {
            RowMath.add(rgb[plane], gain, -1);
        }
        lowest(low, rgb);
        RowMath.abs(low);
        highest(high, rgb);
        RowMath.abs(high);
        RowMath.copy(gain, level);
        RowMath.divide(gain, low);
        RowMath.scale(low, level, -1, 1);
        RowMath.divide(low, high);
        RowMath.min(gain, low);
        RowMath.clamp(gain, 0, 1);
        for (int plane = 0; plane < 3; plane++) {
            RowMath.multiply(rgb[plane], gain);
            RowMath.add(rgb[plane], level, 1);
        }
    }
}
