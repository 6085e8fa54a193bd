package patina.texture;

import patina.math.RowMath;
import patina.simd.Mixes;

/** Averages rows of colours, weighting them by alpha. */
public final class WeightedMean {
    private WeightedMean() {}

    /** The sums start at 0, and the shares of all the rows must come to 1. Overwrites the row of alpha. */
    public static void add(float[][] sums, float[][] rows, float share, Channels channels) {
        if (!channels.hasAlpha()) {
            for (int plane = 0; plane < sums.length; plane++) {
                RowMath.add(sums[plane], rows[plane], share);
            }
            return;
        }
        float[] weights = rows[channels.colors()];
        RowMath.scale(weights, weights, share, Mixes.FAINTEST * share);
        RowMath.add(sums[channels.colors()], weights, 1);
        for (int plane = 0; plane < channels.colors(); plane++) {
            RowMath.addProduct(sums[plane], rows[plane], weights);
        }
    }

    /** Turns the sums into colours with straight alpha. */
    public static void finish(float[][] sums, Channels channels) {
        for (int plane = 0; channels.hasAlpha() && plane < channels.colors(); plane++) {
            RowMath.divide(sums[plane], sums[channels.colors()]);
        }
    }
}
