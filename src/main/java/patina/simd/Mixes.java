package patina.simd;

/** Blending rows, and reading a picture between its pixels. */
public interface Mixes {}
