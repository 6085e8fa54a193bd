package patina.simd;

import java.util.List;
import java.util.function.Consumer;

/**
 * Implemented by the vector version of a family {@code F} of primitives. It supplies drills: short sample calls that
 * {@link WarmingFamily} repeats until the JIT has compiled the vector code.
 */
interface VectorWarmUp<F> {
    /** How many samples a drill should work on: enough for the loop to dominate, and no multiple of a vector. */
    int COUNT = 259;

    /** The length of the arrays below, which leaves room for offsets and neighbours. */
    int ROOM = 1024;

    /**
     * One short call of each primitive, on arrays that the drills own. A primitive that branches needs a drill for each
     * way, because compiled code is thrown away when it meets a branch that it has not seen.
     */
    List<Consumer<F>> drills();

    /** Assorted values in 0..1. */
    static float[] floats() {
        float[] row = new float[ROOM];
        for (int i = 0; i < ROOM; i++) {
            row[i] = i * 37 % 101 / 100f;
        }
        return row;
    }

    /** Assorted 15-bit samples. */
    static short[] samples() {
        short[] row = new short[ROOM];
        for (int i = 0; i < ROOM; i++) {
            row[i] = (short) (i * 37 % 101 * 327);
        }
        return row;
    }
}
