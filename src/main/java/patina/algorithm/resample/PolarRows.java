package patina.algorithm.resample;

import patina.math.RowAngles;
import patina.math.RowMath;

/** Converts the positions of one {@link TiledPainter} tile to polar coordinates and back. Each thread needs its own. */
public final class PolarRows {
    private final float[] right = new float[TiledPainter.PIXELS];
    private final float[] down = new float[TiledPainter.PIXELS];
    private final float[] spare = new float[TiledPainter.PIXELS];

    /** Gives each position's direction from the origin's place, in turns after the start, and its distance. */
    public void measure(float[] xs, float[] ys, Affine origin, float start, float[] turns, float[] distances) {
        RowMath.scale(right, xs, 1, (float) -origin.u0());
        RowMath.scale(down, ys, 1, (float) -origin.v0());
        RowAngles.atan2(turns, down, right, spare);
        RowMath.scale(turns, turns, 1, -start);
        RowMath.length(distances, right, down);
    }

    /** For the positions last measured, half the side of the square about the origin that each lies on. */
    public void squareDistances(float[] distances) {
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.max(Math.abs(right[i]), Math.abs(down[i]));
        }
    }

    /** Replaces directions by x and distances by y, taken through the mapping. */
    public void place(float[] turns, float[] distances, Affine mapping) {
        RowMath.copy(spare, turns);
        RowAngles.cos(right, spare);
        RowAngles.sin(down, turns);
        RowMath.multiply(right, distances);
        RowMath.multiply(down, distances);
        mapping.map(right, down, turns, distances);
    }
}
