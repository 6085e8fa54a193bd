package patina.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one species of each kind of number that all vector code uses. The API's methods share their type profiles among
 * all callers, so a second species anywhere makes the JIT box vectors, at a fifth of the speed.
 */
final class VectorLanes {
    /** The margins that rows keep allow no more. */
    private static final int MOST_BITS = Taps.WIDEST * Float.SIZE;

    static final VectorSpecies<Float> FLOATS = VectorSpecies.of(
            float.class, VectorShape.forBitSize(Math.min(MOST_BITS, FloatVector.SPECIES_PREFERRED.vectorBitSize())));
    static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

    /** Half as many lanes as {@link #FLOATS}. */
    static final VectorSpecies<Long> LONGS = FLOATS.withLanes(long.class);

    /** As many lanes as {@link #FLOATS}. */
    static final VectorSpecies<Short> SHORTS =
            VectorSpecies.of(short.class, VectorShape.forBitSize(FLOATS.vectorBitSize() / 2));

    static final int LANES = FLOATS.length();

    private VectorLanes() {}
}
