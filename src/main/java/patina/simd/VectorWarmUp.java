package patina.simd;

import java.util.List;
import java.util.function.Consumer;

/**
 * Implemented by the vector version of a family {@code F} of primitives. It supplies short sample calls that
 * {@link WarmingFamily} repeats until the JIT has compiled the vector code.
 */
interface VectorWarmUp<F> {
    /** How many samples a sample call should work on: enough for the loop to dominate, and no multiple of a vector. */
    int COUNT = 259;

    /** The length of the arrays below, which leaves room for offsets and neighbours. */
    int ARRAY_LENGTH = 1024;

    /**
     * One short call of each primitive, on arrays that the calls own. A primitive that branches needs a call for each
     * way, because compiled code is thrown away when it meets a branch that it has not seen.
     */
    List<Consumer<F>> sampleCalls();

    /** Assorted values in 0..1. */
    static float[] floats() {
        float[] row = new float[ARRAY_LENGTH];
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            row[i] = i * 37 % 101 / 100f;
        }
        return row;
    }

    /** Assorted 15-bit samples. */
    static short[] samples() {
        short[] row = new short[ARRAY_LENGTH];
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            row[i] = (short) (i * 37 % 101 * 327);
        }
        return row;
    }
}
