package patina.simd;

import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;

/** {@link Taps} on the Vector API. The sums stay in registers while the taps go by.
 * The loops share no code, because a vector that is passed to a method of ours may end up on the heap. Sums start
 * from their first tap: a vector of zeros would take a register, and the compiler then spills one on every step. */
final class VectorTaps implements Taps, Drilled<Taps> {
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
    public void mirrored(float[] source, int at, int stride, float[][] fours, float[] out, int count) {
        for (int i = 0; i < count; i += 2 * LANES) {
            for (int four = 0; four < fours.length; four++) {
                float[] weights = fours[four];
                FloatVector left = FloatVector.fromArray(FLOATS, source, at + i);
                FloatVector right = FloatVector.fromArray(FLOATS, source, at + i + LANES);
                FloatVector a0 = left.mul(weights[0]);
                FloatVector a1 = right.mul(weights[0]);
                FloatVector b0 = left.mul(weights[1]);
                FloatVector b1 = right.mul(weights[1]);
                FloatVector c0 = left.mul(weights[2]);
                FloatVector c1 = right.mul(weights[2]);
                FloatVector d0 = left.mul(weights[3]);
                FloatVector d1 = right.mul(weights[3]);
                for (int t = 4, offset = stride; t < weights.length; t += 4, offset += stride) {
                    FloatVector near = FloatVector.fromArray(FLOATS, source, at + i - offset)
                            .add(FloatVector.fromArray(FLOATS, source, at + i + offset));
                    FloatVector far = FloatVector.fromArray(FLOATS, source, at + i - offset + LANES)
                            .add(FloatVector.fromArray(FLOATS, source, at + i + offset + LANES));
                    FloatVector a = FloatVector.broadcast(FLOATS, weights[t]);
                    a0 = a0.add(near.mul(a));
                    a1 = a1.add(far.mul(a));
                    FloatVector b = FloatVector.broadcast(FLOATS, weights[t + 1]);
                    b0 = b0.add(near.mul(b));
                    b1 = b1.add(far.mul(b));
                    FloatVector c = FloatVector.broadcast(FLOATS, weights[t + 2]);
                    c0 = c0.add(near.mul(c));
                    c1 = c1.add(far.mul(c));
                    FloatVector d = FloatVector.broadcast(FLOATS, weights[t + 3]);
                    d0 = d0.add(near.mul(d));
                    d1 = d1.add(far.mul(d));
                }
                int to = 4 * four * stride + i;
                a0.intoArray(out, to);
                a1.intoArray(out, to + LANES);
                b0.intoArray(out, to + stride);
                b1.intoArray(out, to + stride + LANES);
                c0.intoArray(out, to + 2 * stride);
                c1.intoArray(out, to + 2 * stride + LANES);
                d0.intoArray(out, to + 3 * stride);
                d1.intoArray(out, to + 3 * stride + LANES);
            }
        }
    }

    @Override
    public void mixed(float[] rows, int stride, float[][] pairs, int to, int count) {
        for (int i = 0; i < count; i += 4 * LANES) {
            for (int pair = 0; pair < pairs.length; pair++) {
                float[] weights = pairs[pair];
                FloatVector first0 = FloatVector.fromArray(FLOATS, rows, i);
                FloatVector first1 = FloatVector.fromArray(FLOATS, rows, i + LANES);
                FloatVector first2 = FloatVector.fromArray(FLOATS, rows, i + 2 * LANES);
                FloatVector first3 = FloatVector.fromArray(FLOATS, rows, i + 3 * LANES);
                FloatVector a0 = first0.mul(weights[0]);
                FloatVector a1 = first1.mul(weights[0]);
                FloatVector a2 = first2.mul(weights[0]);
                FloatVector a3 = first3.mul(weights[0]);
                FloatVector b0 = first0.mul(weights[1]);
                FloatVector b1 = first1.mul(weights[1]);
                FloatVector b2 = first2.mul(weights[1]);
                FloatVector b3 = first3.mul(weights[1]);
                for (int t = 2, from = i + stride; t < weights.length; t += 2, from += stride) {
                    FloatVector a = FloatVector.broadcast(FLOATS, weights[t]);
                    FloatVector b = FloatVector.broadcast(FLOATS, weights[t + 1]);
                    FloatVector value = FloatVector.fromArray(FLOATS, rows, from);
                    a0 = a0.add(value.mul(a));
                    b0 = b0.add(value.mul(b));
                    value = FloatVector.fromArray(FLOATS, rows, from + LANES);
                    a1 = a1.add(value.mul(a));
                    b1 = b1.add(value.mul(b));
                    value = FloatVector.fromArray(FLOATS, rows, from + 2 * LANES);
                    a2 = a2.add(value.mul(a));
                    b2 = b2.add(value.mul(b));
                    value = FloatVector.fromArray(FLOATS, rows, from + 3 * LANES);
                    a3 = a3.add(value.mul(a));
                    b3 = b3.add(value.mul(b));
                }
                int first = to + 2 * pair * stride + i;
                int second = first + stride;
                a0.intoArray(rows, first);
                a1.intoArray(rows, first + LANES);
                a2.intoArray(rows, first + 2 * LANES);
                a3.intoArray(rows, first + 3 * LANES);
                b0.intoArray(rows, second);
                b1.intoArray(rows, second + LANES);
                b2.intoArray(rows, second + 2 * LANES);
                b3.intoArray(rows, second + 3 * LANES);
            }
        }
    }

    @Override
    public List<Consumer<Taps>> drills() {
        float[] source = Drilled.floats();
        float[] out = Drilled.floats();
        float[] weights = Arrays.copyOf(source, 24);
        float[][] groups = {weights, weights};
        int[] offsets = IntStream.range(0, weights.length).toArray();
        return List.of(
                taps -> taps.scattered(source, 0, offsets, weights, out, 2 * BLOCK),
                taps -> taps.mirrored(source, ROOM / 2, BLOCK, groups, out, BLOCK),
                taps -> taps.mixed(source, BLOCK, groups, 12 * BLOCK, BLOCK));
    }
}
