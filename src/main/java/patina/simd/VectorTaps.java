package patina.simd;

import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.INTS;
import static patina.simd.VectorLanes.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * {@link Taps} on the Vector API. The sums stay in registers while the taps go by. The loops share no code, because a
 * vector that is passed to a method of ours may end up on the heap.
 */
final class VectorTaps implements Taps, VectorWarmUp<Taps> {
    private final ScalarTaps scalar = new ScalarTaps();

    @Override
    public void scattered(float[] source, int at, int[] offsets, float[] weights, float[] out, int count) {
        for (int i = 0; i < count; i += 4 * LANES) {
            FloatVector a = FloatVector.zero(FLOATS);
            FloatVector b = a;
            FloatVector c = a;
            FloatVector d = a;
            for (int t = 0; t < weights.length; t++) {
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[t]);
                int from = at + i + offsets[t];
                a = a.add(FloatVector.fromArray(FLOATS, source, from).mul(weight));
                b = b.add(FloatVector.fromArray(FLOATS, source, from + LANES).mul(weight));
                c = c.add(
                        FloatVector.fromArray(FLOATS, source, from + 2 * LANES).mul(weight));
                d = d.add(
                        FloatVector.fromArray(FLOATS, source, from + 3 * LANES).mul(weight));
            }
            a.intoArray(out, i);
            b.intoArray(out, i + LANES);
            c.intoArray(out, i + 2 * LANES);
            d.intoArray(out, i + 3 * LANES);
        }
    }

    @Override
    public void symmetric(float[] source, int at, float[] weights, float[] out, int to, int count) {
        for (int i = 0; i < count; i += 4 * LANES) {
            int centre = at + i;
            FloatVector a = FloatVector.fromArray(FLOATS, source, centre).mul(weights[0]);
            FloatVector b =
                    FloatVector.fromArray(FLOATS, source, centre + LANES).mul(weights[0]);
            FloatVector c =
                    FloatVector.fromArray(FLOATS, source, centre + 2 * LANES).mul(weights[0]);
            FloatVector d =
                    FloatVector.fromArray(FLOATS, source, centre + 3 * LANES).mul(weights[0]);
            for (int t = 1; t < weights.length; t++) {
                int before = centre - t;
                int after = centre + t;
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[t]);
                a = a.add(FloatVector.fromArray(FLOATS, source, before)
                        .add(FloatVector.fromArray(FLOATS, source, after))
                        .mul(weight));
                b = b.add(FloatVector.fromArray(FLOATS, source, before + LANES)
                        .add(FloatVector.fromArray(FLOATS, source, after + LANES))
                        .mul(weight));
                c = c.add(FloatVector.fromArray(FLOATS, source, before + 2 * LANES)
                        .add(FloatVector.fromArray(FLOATS, source, after + 2 * LANES))
                        .mul(weight));
                d = d.add(FloatVector.fromArray(FLOATS, source, before + 3 * LANES)
                        .add(FloatVector.fromArray(FLOATS, source, after + 3 * LANES))
                        .mul(weight));
            }
            a.intoArray(out, to + i);
            b.intoArray(out, to + i + LANES);
            c.intoArray(out, to + i + 2 * LANES);
            d.intoArray(out, to + i + 3 * LANES);
        }
    }

    /** Neighbouring results read neighbouring values, so a plain load and a shuffle serve as many as the load holds. */
    @Override
    public void cubic(float[] source, int[] firsts, float[][] weights, float[] out, int count) {
        float[] a = weights[0];
        float[] b = weights[1];
        float[] c = weights[2];
        float[] d = weights[3];
        int served = LANES;
        for (int i = 0; i < count; i += served) {
            int at = firsts[i];
            while (firsts[i + served - 1] - at >= LANES) {
                served--;
            }
            // JDK 17 has no quick way to make a shuffle of floats.
            VectorShuffle<Integer> places =
                    IntVector.fromArray(INTS, firsts, i).sub(at).and(LANES - 1).toShuffle();
            IntVector first = FloatVector.fromArray(FLOATS, source, at)
                    .reinterpretAsInts()
                    .rearrange(places);
            IntVector second = FloatVector.fromArray(FLOATS, source, at + 1)
                    .reinterpretAsInts()
                    .rearrange(places);
            IntVector third = FloatVector.fromArray(FLOATS, source, at + 2)
                    .reinterpretAsInts()
                    .rearrange(places);
            IntVector fourth = FloatVector.fromArray(FLOATS, source, at + 3)
                    .reinterpretAsInts()
                    .rearrange(places);
            first.reinterpretAsFloats()
                    .mul(FloatVector.fromArray(FLOATS, a, i))
                    .add(second.reinterpretAsFloats().mul(FloatVector.fromArray(FLOATS, b, i)))
                    .add(third.reinterpretAsFloats().mul(FloatVector.fromArray(FLOATS, c, i)))
                    .add(fourth.reinterpretAsFloats().mul(FloatVector.fromArray(FLOATS, d, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void addFour(float[][] rows, float[] weights, float gain, float[] spare, float[] sum, int done) {
        float[] a = rows[0];
        float[] b = rows[1];
        float[] c = rows[2];
        float[] d = rows[3];
        FloatVector shareA = FloatVector.broadcast(FLOATS, weights[0]);
        FloatVector shareB = FloatVector.broadcast(FLOATS, weights[1]);
        FloatVector shareC = FloatVector.broadcast(FLOATS, weights[2]);
        FloatVector shareD = FloatVector.broadcast(FLOATS, weights[3]);
        int i = done;
        for (; i <= sum.length - LANES; i += LANES) {
            FloatVector upper = FloatVector.fromArray(FLOATS, a, i)
                    .mul(shareA)
                    .add(FloatVector.fromArray(FLOATS, b, i).mul(shareB));
            FloatVector lower = FloatVector.fromArray(FLOATS, c, i)
                    .mul(shareC)
                    .add(FloatVector.fromArray(FLOATS, d, i).mul(shareD));
            upper.add(lower)
                    .mul(gain)
                    .add(FloatVector.fromArray(FLOATS, sum, i))
                    .intoArray(sum, i);
        }
        scalar.addFour(rows, weights, gain, spare, sum, i);
    }

    @Override
    public void butterflies(float[] values, int[] rows, int real, int imaginary, int count) {
        int aRe = rows[0] + real;
        int aIm = rows[0] + imaginary;
        int bRe = rows[1] + real;
        int bIm = rows[1] + imaginary;
        int cRe = rows[2] + real;
        int cIm = rows[2] + imaginary;
        int dRe = rows[3] + real;
        int dIm = rows[3] + imaginary;
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, values, aRe + i);
            FloatVector y = FloatVector.fromArray(FLOATS, values, cRe + i);
            FloatVector evenSumRe = x.add(y);
            FloatVector evenGapRe = x.sub(y);
            x = FloatVector.fromArray(FLOATS, values, aIm + i);
            y = FloatVector.fromArray(FLOATS, values, cIm + i);
            FloatVector evenSumIm = x.add(y);
            FloatVector evenGapIm = x.sub(y);
            x = FloatVector.fromArray(FLOATS, values, bRe + i);
            y = FloatVector.fromArray(FLOATS, values, dRe + i);
            FloatVector oddSumRe = x.add(y);
            FloatVector oddGapRe = x.sub(y);
            x = FloatVector.fromArray(FLOATS, values, bIm + i);
            y = FloatVector.fromArray(FLOATS, values, dIm + i);
            FloatVector oddSumIm = x.add(y);
            FloatVector oddGapIm = x.sub(y);
            evenSumRe.add(oddSumRe).intoArray(values, aRe + i);
            evenSumIm.add(oddSumIm).intoArray(values, aIm + i);
            evenSumRe.sub(oddSumRe).intoArray(values, cRe + i);
            evenSumIm.sub(oddSumIm).intoArray(values, cIm + i);
            evenGapRe.add(oddGapIm).intoArray(values, bRe + i);
            evenGapIm.sub(oddGapRe).intoArray(values, bIm + i);
            evenGapRe.sub(oddGapIm).intoArray(values, dRe + i);
            evenGapIm.add(oddGapRe).intoArray(values, dIm + i);
        }
    }

    @Override
    public void turn(float[] values, int real, int imaginary, float cos, float sin, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, values, real + i);
            FloatVector y = FloatVector.fromArray(FLOATS, values, imaginary + i);
            x.mul(cos).sub(y.mul(sin)).intoArray(values, real + i);
            x.mul(sin).add(y.mul(cos)).intoArray(values, imaginary + i);
        }
    }

    @Override
    public List<Consumer<Taps>> sampleCalls() {
        float[] source = VectorWarmUp.floats();
        float[] out = VectorWarmUp.floats();
        float[] weights = Arrays.copyOf(source, 24);
        int[] offsets = IntStream.range(0, weights.length).toArray();
        float[] zeros = new float[ARRAY_LENGTH];
        int[] rows = {0, BLOCK, 2 * BLOCK, 3 * BLOCK};
        int[] firsts = IntStream.range(0, ARRAY_LENGTH)
                .map(i -> i < 2 * BLOCK ? i / 2 : 2 * i - 3 * BLOCK)
                .toArray();
        float[][] four = {source, source, source, source};
        return List.of(
                taps -> taps.cubic(source, firsts, four, out, COUNT),
                taps -> taps.addFour(four, weights, 0.5f, out, new float[COUNT], 0),
                taps -> taps.scattered(source, 0, offsets, weights, out, 2 * BLOCK),
                taps -> taps.symmetric(source, BLOCK, weights, out, 0, 2 * BLOCK),
                taps -> taps.butterflies(zeros, rows, 0, ARRAY_LENGTH / 2, BLOCK),
                taps -> taps.turn(zeros, 0, ARRAY_LENGTH / 2, 0.6f, 0.8f, 4 * BLOCK));
    }
}
