package patina.simd;

import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Mixes} on the Vector API. The ends of rows go to the scalar loops. */
final class VectorMixes implements Mixes, Drilled<Mixes> {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();

    @Override
    public void locate(float[] positions, int period, int[] cells, float[] shares, int count) {
        float perPeriod = period == 0 ? 0 : 1f / period;
        FloatVector lowest = FloatVector.broadcast(FLOATS, -ScalarMixes.FARTHEST);
        FloatVector highest = lowest.neg();
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector given = FloatVector.fromArray(FLOATS, positions, i);
            FloatVector position = lowest.blend(given, lowest.lt(given)).blend(highest, highest.lt(given));
            FloatVector nearest = position.add(ScalarRows.ROUNDER).sub(ScalarRows.ROUNDER);
            FloatVector whole = nearest.blend(nearest.sub(1), position.lt(nearest));
            position.sub(whole).intoArray(shares, i);
            FloatVector periods = whole.add(0.5f)
                    .mul(perPeriod)
                    .sub(0.5f)
                    .add(ScalarRows.ROUNDER)
                    .sub(ScalarRows.ROUNDER);
            whole.sub(periods.mul(period))
                    .add(ScalarRows.ROUNDER)
                    .reinterpretAsInts()
                    .sub(ScalarMixes.ROUNDER_BITS)
                    .intoArray(cells, i);
        }
        ScalarMixes.locate(positions, period, cells, shares, i, count);
    }

    @Override
    public void weighByAlpha(int[] top, int[] bottom, float[][] weights, int count) {
        float[] first = weights[0];
        float[] second = weights[1];
        float[] third = weights[2];
        float[] fourth = weights[3];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector a = low(top, i).add(FAINTEST).mul(FloatVector.fromArray(FLOATS, first, i));
            FloatVector b = high(top, i).add(FAINTEST).mul(FloatVector.fromArray(FLOATS, second, i));
            FloatVector c = low(bottom, i).add(FAINTEST).mul(FloatVector.fromArray(FLOATS, third, i));
            FloatVector d = high(bottom, i).add(FAINTEST).mul(FloatVector.fromArray(FLOATS, fourth, i));
            FloatVector scale = one.div(a.add(b).add(c.add(d)));
            a.mul(scale).intoArray(first, i);
            b.mul(scale).intoArray(second, i);
            c.mul(scale).intoArray(third, i);
            d.mul(scale).intoArray(fourth, i);
        }
        ScalarMixes.weighByAlpha(top, bottom, weights, i, count);
    }

    @Override
    public void interpolate(int[] top, int[] bottom, float[][] weights, float[] row, int count) {
        float[] first = weights[0];
        float[] second = weights[1];
        float[] third = weights[2];
        float[] fourth = weights[3];
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector a = low(top, i).mul(FloatVector.fromArray(FLOATS, first, i));
            FloatVector b = high(top, i).mul(FloatVector.fromArray(FLOATS, second, i));
            FloatVector c = low(bottom, i).mul(FloatVector.fromArray(FLOATS, third, i));
            FloatVector d = high(bottom, i).mul(FloatVector.fromArray(FLOATS, fourth, i));
            a.add(b).add(c.add(d)).mul(ScalarRows.STEP).intoArray(row, i);
        }
        ScalarMixes.interpolate(top, bottom, weights, row, i, count);
    }

    private static FloatVector low(int[] pairs, int i) {
        return (FloatVector) IntVector.fromArray(INTS, pairs, i).and(0xffff).convert(VectorOperators.I2F, 0);
    }

    private static FloatVector high(int[] pairs, int i) {
        return (FloatVector) IntVector.fromArray(INTS, pairs, i)
                .lanewise(VectorOperators.LSHR, 16)
                .convert(VectorOperators.I2F, 0);
    }

    @Override
    public List<Consumer<Mixes>> drills() {
        float[] row = Drilled.floats();
        float[] out = Drilled.floats();
        float[][] weights = {Drilled.floats(), Drilled.floats(), Drilled.floats(), Drilled.floats()};
        int[] cells = new int[ROOM];
        int[] pairs = new int[ROOM];
        return List.of(
                mixes -> {
                    mixes.locate(row, 0, cells, out, COUNT);
                    mixes.locate(row, 7, cells, out, COUNT);
                },
                mixes -> mixes.weighByAlpha(pairs, pairs, weights, COUNT),
                mixes -> mixes.interpolate(pairs, pairs, weights, out, COUNT));
    }
}
