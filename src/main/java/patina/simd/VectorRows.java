package patina.simd;

import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.SHORTS;

import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;

/** {@link Rows} on the Vector API. The ends of rows go to the scalar loops. */
record VectorRows(Tones tones, Boxes boxes, Lookups lookups, Taps taps, Mixes mixes, Elementwise elementwise)
        implements Rows, VectorWarmUp<Rows> {
    private static final ScalarRows SCALAR = new ScalarRows();

    VectorRows() {
        this(
                new VectorTones(),
                new VectorBoxes(),
                new VectorLookups(),
                new VectorTaps(),
                new VectorMixes(),
                new VectorElementwise());
    }

    @Override
    public void unpack(short[] samples, int from, float[] row, int to, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            ((FloatVector) ShortVector.fromArray(SHORTS, samples, from + i)
                            .convertShape(VectorOperators.S2F, FLOATS, 0))
                    .mul(ScalarRows.STEP)
                    .intoArray(row, to + i);
        }
        SCALAR.unpack(samples, from + i, row, to + i, count - i);
    }

    @Override
    public void pack(float[] row, int from, short[] samples, int to, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector value = FloatVector.fromArray(FLOATS, row, from + i);
            FloatVector clamped = zero.blend(value, value.compare(VectorOperators.GT, 0f))
                    .reinterpretAsInts()
                    .min(ScalarRows.BITS_OF_ONE)
                    .reinterpretAsFloats();
            ((ShortVector) clamped.mul(ScalarRows.ONE)
                            .add(ScalarRows.ROUNDER)
                            .reinterpretAsInts()
                            .convertShape(VectorOperators.I2S, SHORTS, 0))
                    .intoArray(samples, to + i);
        }
        SCALAR.pack(row, from + i, samples, to + i, count - i);
    }

    @Override
    public List<Consumer<Rows>> sampleCalls() {
        short[] samples = VectorWarmUp.samples();
        float[] values = VectorWarmUp.floats();
        float[] row = VectorWarmUp.floats();
        return List.of(rows -> rows.unpack(samples, 0, row, 0, COUNT), rows -> rows.pack(values, 0, samples, 0, COUNT));
    }
}
