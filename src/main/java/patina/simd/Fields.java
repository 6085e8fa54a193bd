package patina.simd;

/** The inner loops of generators. */
public interface Fields {}
