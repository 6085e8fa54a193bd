package patina.simd;

import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.INTS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.SHORTS;

import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;

/**
 * {@link Boxes} on the Vector API. The ends of rows go to the scalar loops. The loops repeat each other, because a
 * vector that a method of ours returned might end up on the heap.
 */
final class VectorBoxes implements Boxes, VectorWarmUp<Boxes> {
    /** Adding up so few is quicker than keeping running sums. */
    private static final int FEW_TAPS = 3;

    private final ScalarBoxes scalar = new ScalarBoxes();

    @Override
    public void widen(Run run, int[] levels, int done, int count) {
        short[] samples = run.samples();
        int from = run.from();
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            ((IntVector) ShortVector.fromArray(SHORTS, samples, from + i).convertShape(VectorOperators.S2I, INTS, 0))
                    .intoArray(levels, i);
        }
        scalar.widen(run, levels, i, count);
    }

    @Override
    public void weigh(short[] samples, short[] alphas, int from, float scale, int[] levels, int to, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            IntVector color = (IntVector)
                    ShortVector.fromArray(SHORTS, samples, from + i).convertShape(VectorOperators.S2I, INTS, 0);
            IntVector alpha = (IntVector)
                    ShortVector.fromArray(SHORTS, alphas, from + i).convertShape(VectorOperators.S2I, INTS, 0);
            ((FloatVector) color.mul(alpha).convert(VectorOperators.I2F, 0))
                    .mul(scale)
                    .add(ScalarBoxes.ROUNDER)
                    .reinterpretAsInts()
                    .and(MOST)
                    .intoArray(levels, to + i);
        }
        scalar.weigh(samples, alphas, from + i, scale, levels, to + i, count - i);
    }

    @Override
    public void slideSamples(
            Run entering, Run leaving, int[] sums, Weights box, int[] averages, int to, int done, int count) {
        short[] below = entering.samples();
        short[] above = leaving.samples();
        int belowFrom = entering.from();
        int aboveFrom = leaving.from();
        float tapWeight = box.tapWeight();
        float endWeight = box.endWeight();
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector enters = (IntVector)
                    ShortVector.fromArray(SHORTS, below, belowFrom + i).convertShape(VectorOperators.S2I, INTS, 0);
            IntVector leaves = (IntVector)
                    ShortVector.fromArray(SHORTS, above, aboveFrom + i).convertShape(VectorOperators.S2I, INTS, 0);
            IntVector whole = IntVector.fromArray(INTS, sums, i).sub(leaves);
            whole.add(enters).intoArray(sums, i);
            FloatVector average = ((FloatVector) whole.convert(VectorOperators.I2F, 0)).mul(tapWeight);
            if (endWeight != 0) {
                average =
                        average.add(((FloatVector) enters.add(leaves).convert(VectorOperators.I2F, 0)).mul(endWeight));
            }
            average.add(ScalarBoxes.ROUNDER).reinterpretAsInts().and(MOST).intoArray(averages, to + i);
        }
        scalar.slideSamples(entering, leaving, sums, box, averages, to, i, count);
    }

    @Override
    public void quantize(float[] row, float scale, int[] levels, int to, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector.fromArray(FLOATS, row, i)
                    .mul(scale)
                    .add(ScalarBoxes.ROUNDER)
                    .reinterpretAsInts()
                    .and(MOST)
                    .intoArray(levels, to + i);
        }
        scalar.quantize(row, scale, levels, to, i, count);
    }

    @Override
    public void restore(int[] levels, float scale, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            ((FloatVector) IntVector.fromArray(INTS, levels, i).convert(VectorOperators.I2F, 0))
                    .mul(scale)
                    .intoArray(row, i);
        }
        scalar.restore(levels, scale, row, i, count);
    }

    @Override
    public void slide(
            int[] entering, int[] leaving, int[] sums, Weights box, int[] averages, int to, int done, int count) {
        float tapWeight = box.tapWeight();
        float endWeight = box.endWeight();
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector enters = IntVector.fromArray(INTS, entering, i);
            IntVector leaves = IntVector.fromArray(INTS, leaving, i);
            IntVector whole = IntVector.fromArray(INTS, sums, i).sub(leaves);
            whole.add(enters).intoArray(sums, i);
            ((FloatVector) whole.convert(VectorOperators.I2F, 0))
                    .mul(tapWeight)
                    .add(((FloatVector) enters.add(leaves).convert(VectorOperators.I2F, 0)).mul(endWeight))
                    .add(ScalarBoxes.ROUNDER)
                    .reinterpretAsInts()
                    .and(MOST)
                    .intoArray(averages, to + i);
        }
        scalar.slide(entering, leaving, sums, box, averages, to, i, count);
    }

    /**
     * Running sums of every other level, so that two neighbours together are a prefix sum. Shuffles are slow on this
     * API, so shifted loads stand in for them.
     */
    private static void sumAlternately(int[] levels, int[] sums, int count) {
        int end = MARGIN + count;
        IntVector sum = IntVector.zero(INTS);
        int i = MARGIN;
        for (; i <= end - LANES; i += LANES) {
            IntVector fresh = IntVector.fromArray(INTS, levels, i).add(IntVector.fromArray(INTS, levels, i - 2));
            if (LANES >= 8) {
                fresh = fresh.add(
                        IntVector.fromArray(INTS, levels, i - 4).add(IntVector.fromArray(INTS, levels, i - 6)));
            }
            if (LANES == 16) {
                fresh = fresh.add(IntVector.fromArray(INTS, levels, i - 8)
                        .add(IntVector.fromArray(INTS, levels, i - 10))
                        .add(IntVector.fromArray(INTS, levels, i - 12))
                        .add(IntVector.fromArray(INTS, levels, i - 14)));
            }
            sum = sum.add(fresh);
            sum.intoArray(sums, i);
        }
        for (; i < end; i++) {
            sums[i] = sums[i - 2] + levels[i];
        }
    }

    @Override
    public void average(int[] levels, int[] sums, Weights box, int done, int count) {
        int taps = box.taps();
        float tapWeight = box.tapWeight();
        float endWeight = box.endWeight();
        if (taps != FEW_TAPS) {
            sumAlternately(levels, sums, count + taps);
        }
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector whole = taps == FEW_TAPS
                    ? IntVector.fromArray(INTS, levels, MARGIN + 1 + i)
                            .add(IntVector.fromArray(INTS, levels, MARGIN + 2 + i))
                            .add(IntVector.fromArray(INTS, levels, MARGIN + 3 + i))
                    : IntVector.fromArray(INTS, sums, MARGIN + taps + i)
                            .add(IntVector.fromArray(INTS, sums, MARGIN + taps - 1 + i))
                            .sub(IntVector.fromArray(INTS, sums, MARGIN + i))
                            .sub(IntVector.fromArray(INTS, sums, MARGIN - 1 + i));
            IntVector ends = IntVector.fromArray(INTS, levels, MARGIN + i)
                    .add(IntVector.fromArray(INTS, levels, MARGIN + taps + 1 + i));
            ((FloatVector) whole.convert(VectorOperators.I2F, 0))
                    .mul(tapWeight)
                    .add(((FloatVector) ends.convert(VectorOperators.I2F, 0)).mul(endWeight))
                    .add(ScalarBoxes.ROUNDER)
                    .reinterpretAsInts()
                    .and(MOST)
                    .intoArray(levels, MARGIN + i);
        }
        scalar.average(levels, sums, box, i, count);
    }

    @Override
    public void averageToFloats(int[] levels, int[] sums, Weights box, float[] row, int done, int count) {
        int taps = box.taps();
        float tapWeight = box.tapWeight();
        float endWeight = box.endWeight();
        if (taps != FEW_TAPS) {
            sumAlternately(levels, sums, count + taps);
        }
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector whole = taps == FEW_TAPS
                    ? IntVector.fromArray(INTS, levels, MARGIN + 1 + i)
                            .add(IntVector.fromArray(INTS, levels, MARGIN + 2 + i))
                            .add(IntVector.fromArray(INTS, levels, MARGIN + 3 + i))
                    : IntVector.fromArray(INTS, sums, MARGIN + taps + i)
                            .add(IntVector.fromArray(INTS, sums, MARGIN + taps - 1 + i))
                            .sub(IntVector.fromArray(INTS, sums, MARGIN + i))
                            .sub(IntVector.fromArray(INTS, sums, MARGIN - 1 + i));
            IntVector ends = IntVector.fromArray(INTS, levels, MARGIN + i)
                    .add(IntVector.fromArray(INTS, levels, MARGIN + taps + 1 + i));
            ((FloatVector) whole.convert(VectorOperators.I2F, 0))
                    .mul(tapWeight)
                    .add(((FloatVector) ends.convert(VectorOperators.I2F, 0)).mul(endWeight))
                    .intoArray(row, i);
        }
        scalar.averageToFloats(levels, sums, box, row, i, count);
    }

    @Override
    public void averageToSamples(int[] levels, int[] sums, Weights box, short[] samples, int to, int done, int count) {
        int taps = box.taps();
        float tapWeight = box.tapWeight();
        float endWeight = box.endWeight();
        if (taps != FEW_TAPS) {
            sumAlternately(levels, sums, count + taps);
        }
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector whole = taps == FEW_TAPS
                    ? IntVector.fromArray(INTS, levels, MARGIN + 1 + i)
                            .add(IntVector.fromArray(INTS, levels, MARGIN + 2 + i))
                            .add(IntVector.fromArray(INTS, levels, MARGIN + 3 + i))
                    : IntVector.fromArray(INTS, sums, MARGIN + taps + i)
                            .add(IntVector.fromArray(INTS, sums, MARGIN + taps - 1 + i))
                            .sub(IntVector.fromArray(INTS, sums, MARGIN + i))
                            .sub(IntVector.fromArray(INTS, sums, MARGIN - 1 + i));
            FloatVector average = ((FloatVector) whole.convert(VectorOperators.I2F, 0)).mul(tapWeight);
            if (endWeight != 0) {
                IntVector ends = IntVector.fromArray(INTS, levels, MARGIN + i)
                        .add(IntVector.fromArray(INTS, levels, MARGIN + taps + 1 + i));
                average = average.add(((FloatVector) ends.convert(VectorOperators.I2F, 0)).mul(endWeight));
            }
            ((ShortVector) average.add(ScalarBoxes.ROUNDER)
                            .reinterpretAsInts()
                            .convertShape(VectorOperators.I2S, SHORTS, 0))
                    .intoArray(samples, to + i);
        }
        scalar.averageToSamples(levels, sums, box, samples, to, i, count);
    }

    @Override
    public List<Consumer<Boxes>> sampleCalls() {
        short[] samples = VectorWarmUp.samples();
        float[] values = VectorWarmUp.floats();
        float[] row = new float[ARRAY_LENGTH];
        int[] levels = new int[ARRAY_LENGTH];
        int[] sums = new int[ARRAY_LENGTH];
        int[] out = new int[ARRAY_LENGTH];
        Weights box = new Weights(3, 0.25f, 0.125f);
        Weights whole = new Weights(5, 0.2f, 0);
        Run run = new Run(samples, 0);
        return List.of(
                boxes -> boxes.widen(run, out, 0, COUNT),
                boxes -> boxes.weigh(samples, samples, 0, 0.001f, out, 0, COUNT),
                boxes -> {
                    boxes.slideSamples(run, run, sums, box, out, 0, 0, COUNT);
                    boxes.slideSamples(run, run, sums, whole, out, 0, 0, COUNT);
                },
                boxes -> boxes.quantize(values, 2, out, 0, 0, COUNT),
                boxes -> boxes.restore(levels, 2, row, 0, COUNT),
                boxes -> boxes.slide(levels, levels, sums, box, out, 0, 0, COUNT),
                boxes -> {
                    boxes.average(levels, sums, box, 0, COUNT);
                    boxes.average(levels, sums, whole, 0, COUNT);
                },
                boxes -> {
                    boxes.averageToFloats(levels, sums, box, row, 0, COUNT);
                    boxes.averageToFloats(levels, sums, whole, row, 0, COUNT);
                },
                boxes -> {
                    boxes.averageToSamples(levels, sums, box, samples, 0, 0, COUNT);
                    boxes.averageToSamples(levels, sums, whole, samples, 0, 0, COUNT);
                });
    }
}
