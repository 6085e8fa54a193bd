package patina.simd;

/** The plain loops, which define what {@link Boxes} computes. */
final class ScalarBoxes implements Boxes {
    static final float ROUNDER = MOST + 1;

    @Override
    public void widen(Run run, int[] levels, int done, int count) {
        for (int i = done; i < count; i++) {
            levels[i] = run.samples()[run.from() + i];
        }
    }

    @Override
    public void weigh(short[] samples, short[] alphas, int from, float scale, int[] levels, int to, int count) {
        for (int i = 0; i < count; i++) {
            levels[to + i] = round((float) (samples[from + i] * alphas[from + i]) * scale);
        }
    }

    @Override
    public void quantize(float[] row, float scale, int[] levels, int to, int done, int count) {
        for (int i = done; i < count; i++) {
            levels[to + i] = round(row[i] * scale);
        }
    }

    @Override
    public void restore(int[] levels, float scale, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = levels[i] * scale;
        }
    }

    @Override
    public void slide(
            int[] entering, int[] leaving, int[] sums, Weights box, int[] averages, int to, int done, int count) {
        for (int i = done; i < count; i++) {
            int whole = sums[i] - leaving[i];
            int ends = entering[i] + leaving[i];
            sums[i] = whole + entering[i];
            averages[to + i] = round(whole * box.tapWeight() + ends * box.endWeight());
        }
    }

    @Override
    public void slideSamples(
            Run entering, Run leaving, int[] sums, Weights box, int[] averages, int to, int done, int count) {
        for (int i = done; i < count; i++) {
            int enters = entering.samples()[entering.from() + i];
            int leaves = leaving.samples()[leaving.from() + i];
            int whole = sums[i] - leaves;
            sums[i] = whole + enters;
            averages[to + i] = round(whole * box.tapWeight() + (enters + leaves) * box.endWeight());
        }
    }

    @Override
    public void average(int[] levels, int[] scratch, Weights box, int done, int count) {
        int sum = sumOfFirstBox(levels, box, done, count);
        for (int i = done; i < count; i++) {
            int leaves = levels[MARGIN + i];
            int enters = levels[MARGIN + box.taps() + 1 + i];
            int whole = sum - leaves;
            sum = whole + enters;
            levels[MARGIN + i] = round(whole * box.tapWeight() + (enters + leaves) * box.endWeight());
        }
    }

    @Override
    public void averageToFloats(int[] levels, int[] scratch, Weights box, float[] row, int done, int count) {
        int sum = sumOfFirstBox(levels, box, done, count);
        for (int i = done; i < count; i++) {
            int leaves = levels[MARGIN + i];
            int enters = levels[MARGIN + box.taps() + 1 + i];
            int whole = sum - leaves;
            sum = whole + enters;
            row[i] = whole * box.tapWeight() + (enters + leaves) * box.endWeight();
        }
    }

    @Override
    public void averageToSamples(
            int[] levels, int[] scratch, Weights box, short[] samples, int to, int done, int count) {
        int sum = sumOfFirstBox(levels, box, done, count);
        for (int i = done; i < count; i++) {
            int leaves = levels[MARGIN + i];
            int enters = levels[MARGIN + box.taps() + 1 + i];
            int whole = sum - leaves;
            sum = whole + enters;
            samples[to + i] = (short) round(whole * box.tapWeight() + (enters + leaves) * box.endWeight());
        }
    }

    /** All the levels under a box but that of its last end tap. */
    private static int sumOfFirstBox(int[] levels, Weights box, int first, int count) {
        int end = first < count ? MARGIN + first + box.taps() + 1 : 0;
        int sum = 0;
        for (int at = MARGIN + first; at < end; at++) {
            sum += levels[at];
        }
        return sum;
    }

    private static int round(float value) {
        return Float.floatToRawIntBits(value + ROUNDER) & MOST;
    }
}
