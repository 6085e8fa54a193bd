package patina.simd;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link Taps} on the Vector API. Four vectors of sums stay in registers while the taps go by. */
final class VectorTaps implements Taps, Drilled<Taps> {
    private static final VectorSpecies<Float> FLOATS = 4 * FloatVector.SPECIES_PREFERRED.length() <= BLOCK
            ? FloatVector.SPECIES_PREFERRED
            : FloatVector.SPECIES_512;
    private static final int LANES = FLOATS.length();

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
    public void across(float[] source, int at, float[] weights, float[] out, int count) {
        for (int i = 0; i < count; i += 4 * LANES) {
            FloatVector a = FloatVector.fromArray(FLOATS, out, i);
            FloatVector b = FloatVector.fromArray(FLOATS, out, i + LANES);
            FloatVector c = FloatVector.fromArray(FLOATS, out, i + 2 * LANES);
            FloatVector d = FloatVector.fromArray(FLOATS, out, i + 3 * LANES);
            for (int t = 0; t < weights.length; t++) {
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[t]);
                int left = at + i - t;
                int right = at + i + t;
                a = a.add(pair(source, left, right, 0).mul(weight));
                b = b.add(pair(source, left, right, LANES).mul(weight));
                c = c.add(pair(source, left, right, 2 * LANES).mul(weight));
                d = d.add(pair(source, left, right, 3 * LANES).mul(weight));
            }
            a.intoArray(out, i);
            b.intoArray(out, i + LANES);
            c.intoArray(out, i + 2 * LANES);
            d.intoArray(out, i + 3 * LANES);
        }
    }

    @Override
    public void down(float[] source, int at, int stride, float[] weights, float[] first, float[] second, int count) {
        for (int i = 0; i < count; i += 2 * LANES) {
            FloatVector a = FloatVector.zero(FLOATS);
            FloatVector b = a;
            FloatVector c = a;
            FloatVector d = a;
            for (int t = 0; t < weights.length / 2; t++) {
                int above = at + i - t * stride;
                int below = at + i + t * stride;
                FloatVector near = pair(source, above, below, 0);
                FloatVector far = pair(source, above, below, LANES);
                FloatVector firstWeight = FloatVector.broadcast(FLOATS, weights[2 * t]);
                FloatVector secondWeight = FloatVector.broadcast(FLOATS, weights[2 * t + 1]);
                a = a.add(near.mul(firstWeight));
                b = b.add(far.mul(firstWeight));
                c = c.add(near.mul(secondWeight));
                d = d.add(far.mul(secondWeight));
            }
            a.intoArray(first, i);
            b.intoArray(first, i + LANES);
            c.intoArray(second, i);
            d.intoArray(second, i + LANES);
        }
    }

    @Override
    public List<Consumer<Taps>> drills() {
        float[] source = Drilled.floats();
        float[] first = Drilled.floats();
        float[] second = Drilled.floats();
        float[] weights = Arrays.copyOf(source, 12);
        int[] offsets = IntStream.range(0, weights.length).toArray();
        return List.of(
                taps -> taps.scattered(source, 0, offsets, weights, first, 2 * BLOCK),
                taps -> taps.across(source, BLOCK, weights, second, 2 * BLOCK),
                taps -> taps.down(source, ROOM / 2, BLOCK, weights, first, second, 2 * BLOCK));
    }

    private static FloatVector pair(float[] source, int one, int other, int offset) {
        return FloatVector.fromArray(FLOATS, source, one + offset)
                .add(FloatVector.fromArray(FLOATS, source, other + offset));
    }
}
