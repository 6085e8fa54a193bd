package patina.algorithm.resample;

/** Takes positions in the result to positions in the source. */
@FunctionalInterface
public interface Mapping {
    /** Fills all of {@code us} and {@code vs}, and leaves {@code xs} and {@code ys} as they are. */
    void map(float[] xs, float[] ys, float[] us, float[] vs);
}
