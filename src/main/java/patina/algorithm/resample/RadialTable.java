package patina.algorithm.resample;

import patina.algorithm.color.ToneTable;
import patina.math.Floats;

/** A look-up table for a smooth function of the squared distance from the centre of the unit circle. */
public final class RadialTable {
    private static final int STEPS = 8192;

    private final float[] values = new float[STEPS + 1];

    public RadialTable(ToneTable.Tone function) {
        for (int i = 0; i <= STEPS; i++) {
            values[i] = function.at((float) i / STEPS);
        }
    }

    /** For a square from 0 up to, but not including, 1. */
    public float at(float square) {
        float place = square * STEPS;
        int below = (int) place;
        return Floats.lerp(values[below], values[below + 1], place - below);
    }
}
