package patina.simd;

/**
 * Running sums, for blurs whose cost does not depend on their radius. They work on <em>levels</em>: whole numbers from
 * 0 to {@link #MOST}, so that sums are exact and never drift. A sum may wrap round; a difference of two must fit.
 *
 * <p>A box has whole taps and two end taps. Its average is {@code whole × tapWeight + ends × endWeight} in floats.
 */
public interface Boxes {
    /** The largest level. Up to here, adding 2²³ to a float leaves the nearest integer in its low bits. */
    int MOST = (1 << 23) - 1;

    /** Where the levels of a row begin for the passes along it. Everything before must be 0. */
    int MARGIN = 16;

    /** The shape of a box: an odd number of whole taps, and what each of them and each of the two end taps weighs. */
    record Weights(int taps, float tapWeight, float endWeight) {}

    /** The samples of a plane from some index on. */
    @SuppressWarnings("ArrayRecordComponent") // A view, which is never compared.
    record Run(short[] samples, int from) {}

    /** Copies samples into the first {@code count} levels. */
    void widen(Run run, int[] levels, int done, int count);

    /** Sets {@code count} levels to samples times alphas times {@code scale}, rounded. */
    void weigh(short[] samples, short[] alphas, int from, float scale, int[] levels, int to, int count);

    /** Multiplies the first {@code count} floats by {@code scale} and rounds them. */
    void quantize(float[] row, float scale, int[] levels, int to, int done, int count);

    /** Multiplies the first {@code count} levels by {@code scale}. */
    void restore(int[] levels, float scale, float[] row, int done, int count);

    /**
     * Moves a box one row down a set of columns, and writes its rounded averages.
     *
     * @param entering the row under the lower end tap
     * @param leaving the row under the upper end tap
     * @param sums each column's sum from the leaving row to just before the entering one; moved on by one row
     */
    void slide(int[] entering, int[] leaving, int[] sums, Weights box, int[] averages, int to, int done, int count);

    /** Like {@link #slide}, over samples. */
    void slideSamples(Run entering, Run leaving, int[] sums, Weights box, int[] averages, int to, int done, int count);

    /**
     * Replaces {@code count} levels with the rounded average of the box whose first end tap is on each.
     *
     * @param scratch as long as the levels, and 0 before the {@link #MARGIN} too
     */
    void average(int[] levels, int[] scratch, Weights box, int done, int count);

    /** Like {@link #average}, but into the first {@code count} floats of a row, and without rounding. */
    void averageToFloats(int[] levels, int[] scratch, Weights box, float[] row, int done, int count);

    /** Like {@link #average}, but into samples. The weights must bring the averages within 15 bits. */
    void averageToSamples(int[] levels, int[] scratch, Weights box, short[] samples, int to, int done, int count);
}
