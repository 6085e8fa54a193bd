package patina.simd;

/** Weighted sums of neighbours, for kernels that are applied tap by tap. */
public interface Taps {}
