package patina.simd;

import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.SHORTS;

import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;

/** {@link Tones} on the Vector API. The ends of rows go to the scalar loops. */
final class VectorTones implements Tones, VectorWarmUp<Tones> {
    private final ScalarTones scalar = new ScalarTones();

    @Override
    public void weigh(short[] alphas, int from, float[] row, int to, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            ((FloatVector) ShortVector.fromArray(SHORTS, alphas, from + i).convertShape(VectorOperators.S2F, FLOATS, 0))
                    .mul(ScalarRows.STEP)
                    .mul(FloatVector.fromArray(FLOATS, row, to + i))
                    .intoArray(row, to + i);
        }
        scalar.weigh(alphas, from + i, row, to + i, count - i);
    }

    @Override
    public void unweigh(float[] row, float[] weights, float[] fallback, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector weight = FloatVector.fromArray(FLOATS, weights, i);
            FloatVector.fromArray(FLOATS, fallback, i)
                    .blend(
                            FloatVector.fromArray(FLOATS, row, i).div(weight),
                            weight.compare(VectorOperators.GT, ScalarTones.LEAST_WEIGHT))
                    .intoArray(row, i);
        }
        scalar.unweigh(row, weights, fallback, i, count);
    }

    @Override
    public void unweighToSamples(
            float[] row, float[] weights, short[] fallback, short[] samples, int to, int done, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector weight = FloatVector.fromArray(FLOATS, weights, i);
            FloatVector value = FloatVector.fromArray(FLOATS, row, i).div(weight);
            FloatVector clamped = zero.blend(value, value.compare(VectorOperators.GT, 0f))
                    .reinterpretAsInts()
                    .min(ScalarRows.BITS_OF_ONE)
                    .reinterpretAsFloats();
            FloatVector kept = (FloatVector)
                    ShortVector.fromArray(SHORTS, fallback, to + i).convertShape(VectorOperators.S2F, FLOATS, 0);
            ((ShortVector) kept.blend(
                                    clamped.mul(ScalarRows.ONE),
                                    weight.compare(VectorOperators.GT, ScalarTones.LEAST_WEIGHT))
                            .add(ScalarRows.ROUNDER)
                            .reinterpretAsInts()
                            .convertShape(VectorOperators.I2S, SHORTS, 0))
                    .intoArray(samples, to + i);
        }
        scalar.unweighToSamples(row, weights, fallback, samples, to, i, count);
    }

    @Override
    public void encode(float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector light = FloatVector.fromArray(FLOATS, row, i);
            FloatVector u = light.blend(2f, light.compare(VectorOperators.GT, 2f))
                    .sqrt()
                    .sqrt();
            FloatVector curve = u.mul(ScalarTones.C5)
                    .add(ScalarTones.C4)
                    .mul(u)
                    .add(ScalarTones.C3)
                    .mul(u)
                    .add(ScalarTones.C2)
                    .mul(u)
                    .add(ScalarTones.C1)
                    .mul(u)
                    .add(ScalarTones.C0);
            light.mul(ScalarTones.TOE_SLOPE)
                    .blend(curve, light.compare(VectorOperators.GT, ScalarTones.TOE))
                    .intoArray(row, i);
        }
        scalar.encode(row, i, count);
    }

    @Override
    public List<Consumer<Tones>> sampleCalls() {
        short[] alphas = VectorWarmUp.samples();
        short[] samples = VectorWarmUp.samples();
        float[] values = VectorWarmUp.floats();
        float[] row = VectorWarmUp.floats();
        return List.of(
                tones -> tones.weigh(alphas, 0, refill(row, values), 0, COUNT),
                tones -> tones.unweigh(refill(row, values), values, values, 0, COUNT),
                tones -> tones.unweighToSamples(values, values, alphas, samples, 0, 0, COUNT),
                tones -> tones.encode(refill(row, values), 0, COUNT));
    }

    private static float[] refill(float[] row, float[] values) {
        System.arraycopy(values, 0, row, 0, COUNT);
        return row;
    }
}
