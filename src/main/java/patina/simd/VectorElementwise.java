package patina.simd;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.S2F;
import static patina.math.Approx.FRACTION_BITS;
import static patina.math.Approx.LN_2;
import static patina.math.Approx.MAX_EXPONENT;
import static patina.math.Approx.SQRT_HALF_BITS;
import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.INTS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.SHORTS;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;

/** {@link Elementwise} on the Vector API. The ends of rows go to the scalar loops. */
final class VectorElementwise implements Elementwise, VectorWarmUp<Elementwise> {
    /** Floats from here up have no fraction, so adding this to a smaller one rounds it. */
    private static final float ALL_WHOLE = 0x1p23f;

    private static final int SIGN_BIT = Integer.MIN_VALUE;

    private final ScalarElementwise scalar = new ScalarElementwise();

    @Override
    public void less(float[] a, float[] b, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector.zero(FLOATS)
                    .blend(
                            1f,
                            FloatVector.fromArray(FLOATS, a, i)
                                    .compare(VectorOperators.LT, FloatVector.fromArray(FLOATS, b, i)))
                    .intoArray(row, i);
        }
        scalar.less(a, b, row, i, count);
    }

    @Override
    public void lessOrEqual(float[] a, float[] b, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector.zero(FLOATS)
                    .blend(
                            1f,
                            FloatVector.fromArray(FLOATS, a, i)
                                    .compare(VectorOperators.LE, FloatVector.fromArray(FLOATS, b, i)))
                    .intoArray(row, i);
        }
        scalar.lessOrEqual(a, b, row, i, count);
    }

    @Override
    public void equal(float[] a, float[] b, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector.zero(FLOATS)
                    .blend(
                            1f,
                            FloatVector.fromArray(FLOATS, a, i)
                                    .compare(VectorOperators.EQ, FloatVector.fromArray(FLOATS, b, i)))
                    .intoArray(row, i);
        }
        scalar.equal(a, b, row, i, count);
    }

    @Override
    public void select(float[] a, float[] b, float[] c, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector.fromArray(FLOATS, b, i)
                    .blend(
                            FloatVector.fromArray(FLOATS, c, i),
                            FloatVector.fromArray(FLOATS, a, i).compare(VectorOperators.EQ, 0f))
                    .intoArray(row, i);
        }
        scalar.select(a, b, c, row, i, count);
    }

    @Override
    public void floor(float[] a, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, a, i);
            FloatVector size = x.abs();
            FloatVector nearest = size.add(ALL_WHOLE)
                    .sub(ALL_WHOLE)
                    .reinterpretAsInts()
                    .or(x.reinterpretAsInts().and(SIGN_BIT))
                    .reinterpretAsFloats();
            FloatVector below = nearest.blend(nearest.sub(1f), nearest.compare(VectorOperators.GT, x));
            x.blend(below, size.compare(VectorOperators.LT, ALL_WHOLE)).intoArray(row, i);
        }
        scalar.floor(a, row, i, count);
    }

    @Override
    public void log2(float[] a, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, a, i);
            IntVector bits = x.reinterpretAsInts();
            IntVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, FRACTION_BITS);
            FloatVector mantissa = bits.sub(exponent.lanewise(VectorOperators.LSHL, FRACTION_BITS))
                    .reinterpretAsFloats();
            FloatVector z = mantissa.sub(1f).div(mantissa.add(1f));
            FloatVector s = z.mul(z);
            FloatVector log = s.mul(1f / 7)
                    .add(1f / 5)
                    .mul(s)
                    .add(1f / 3)
                    .mul(s)
                    .add(1f)
                    .mul(z.mul(2 / LN_2))
                    .add((FloatVector) exponent.convert(VectorOperators.I2F, 0));
            x.blend(log, x.compare(VectorOperators.LE, Float.MAX_VALUE))
                    .blend(Float.NEGATIVE_INFINITY, x.compare(VectorOperators.LT, Float.MIN_NORMAL))
                    .blend(Float.NaN, x.compare(VectorOperators.LT, 0f))
                    .intoArray(row, i);
        }
        scalar.log2(a, row, i, count);
    }

    @Override
    public void exp2(float[] a, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, a, i);
            FloatVector shifted = x.add(ScalarRows.ROUNDER);
            FloatVector f = x.sub(shifted.sub(ScalarRows.ROUNDER)).mul(LN_2);
            FloatVector power = shifted.reinterpretAsInts()
                    .lanewise(VectorOperators.LSHL, FRACTION_BITS)
                    .add(ScalarRows.BITS_OF_ONE)
                    .reinterpretAsFloats();
            f.mul(1f / 720)
                    .add(1f / 120)
                    .mul(f)
                    .add(1f / 24)
                    .mul(f)
                    .add(1f / 6)
                    .mul(f)
                    .add(0.5f)
                    .mul(f)
                    .add(1f)
                    .mul(f)
                    .add(1f)
                    .mul(power)
                    .blend(Float.POSITIVE_INFINITY, x.compare(VectorOperators.GT, MAX_EXPONENT))
                    .blend(0f, x.compare(VectorOperators.LT, -MAX_EXPONENT))
                    .intoArray(row, i);
        }
        scalar.exp2(a, row, i, count);
    }

    @Override
    public void horizons(
            float[] heights, short[][] samples, float[] gains, float least, float[] spare, float[] row, int done) {
        short[] first = samples[0];
        short[] second = samples[1];
        short[] third = samples[2];
        float firstGain = gains[0];
        float secondGain = gains[1];
        float thirdGain = gains[2];
        int i = done;
        for (; i <= row.length - LANES; i += LANES) {
            FloatVector own = FloatVector.fromArray(FLOATS, heights, i);
            FloatVector a =
                    (FloatVector) ShortVector.fromArray(SHORTS, first, i).convertShape(S2F, FLOATS, 0);
            FloatVector b =
                    (FloatVector) ShortVector.fromArray(SHORTS, second, i).convertShape(S2F, FLOATS, 0);
            FloatVector c =
                    (FloatVector) ShortVector.fromArray(SHORTS, third, i).convertShape(S2F, FLOATS, 0);
            a = a.mul(ScalarRows.STEP).sub(own).mul(firstGain);
            b = b.mul(ScalarRows.STEP).sub(own).mul(secondGain);
            c = c.mul(ScalarRows.STEP).sub(own).mul(thirdGain);
            a = a.blend(b, a.lt(b));
            c = c.blend(least, c.lt(least));
            FloatVector steepest = a.blend(c, a.lt(c));
            steepest.div(steepest.mul(steepest).add(1f).sqrt()).intoArray(row, i);
        }
        scalar.horizons(heights, samples, gains, least, spare, row, i);
    }

    @Override
    public void keepNearestTwo(
            StrayPoint point, int[] hashes, float[] xs, float[] ys, int[] first, int[] second, int done) {
        // Hash.signed takes the 24 high bits as a fraction.
        float reach = point.reach() / (1 << 23);
        int i = done;
        for (; i <= first.length - LANES; i += LANES) {
            IntVector hash = IntVector.fromArray(INTS, hashes, i);
            FloatVector x = (FloatVector) hash.lanewise(VectorOperators.ASHR, 8).convert(I2F, 0);
            FloatVector y = (FloatVector) hash.lanewise(VectorOperators.LSHL, 16)
                    .lanewise(VectorOperators.ASHR, 8)
                    .convert(I2F, 0);
            FloatVector dx =
                    FloatVector.fromArray(FLOATS, xs, i).sub(x.mul(reach).add(point.centreX()));
            FloatVector dy =
                    FloatVector.fromArray(FLOATS, ys, i).sub(y.mul(reach).add(point.centreY()));
            IntVector key = dx.mul(dx)
                    .add(dy.mul(dy))
                    .reinterpretAsInts()
                    .and(~NUMBER_BITS)
                    .or(point.number());
            IntVector nearest = IntVector.fromArray(INTS, first, i);
            nearest.max(key).min(IntVector.fromArray(INTS, second, i)).intoArray(second, i);
            nearest.min(key).intoArray(first, i);
        }
        scalar.keepNearestTwo(point, hashes, xs, ys, first, second, i);
    }

    @Override
    public List<Consumer<Elementwise>> sampleCalls() {
        float[] a = VectorWarmUp.floats();
        float[] b = VectorWarmUp.floats();
        float[] row = VectorWarmUp.floats();
        short[][] samples = {VectorWarmUp.samples(), VectorWarmUp.samples(), VectorWarmUp.samples()};
        float[] gains = {1, 2, 3};
        int[] hashes = IntStream.range(0, COUNT).map(i -> i / 2).toArray();
        int[] farthest =
                IntStream.range(0, COUNT).map(i -> i % 2 * Integer.MAX_VALUE).toArray();
        // The last elements go to the scalar loops, which should meet both outcomes of each comparison.
        a[COUNT - 1] = 0;
        b[COUNT - 2] = 0;
        return List.of(
                each -> each.less(a, b, row, 0, COUNT),
                each -> each.lessOrEqual(a, b, row, 0, COUNT),
                each -> each.equal(a, b, row, 0, COUNT),
                each -> each.select(a, b, a, row, 0, COUNT),
                each -> each.floor(a, row, 0, COUNT),
                each -> each.log2(a, row, 0, COUNT),
                each -> each.exp2(a, row, 0, COUNT),
                each -> each.keepNearestTwo(
                        new StrayPoint(1, 0, 0, 1), hashes, a, b, farthest.clone(), farthest.clone(), 0),
                each -> each.horizons(a, samples, gains, -1, row, new float[COUNT], 0));
    }
}
