package patina.simd;

import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@link Mixes} on the Vector API. The ends of rows go to the scalar loops. */
final class VectorMixes implements Mixes, Drilled<Mixes> {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Short> PAIRS = FLOATS.withLanes(short.class);
    private static final VectorSpecies<Short> SHORTS =
            VectorSpecies.of(short.class, VectorShape.forBitSize(FLOATS.vectorBitSize() / 2));
    private static final int LANES = FLOATS.length();

    @Override
    public void locate(float[] positions, int start, int period, int[] cells, float[] shares, int count) {
        float perPeriod = period == 0 ? 0 : 1f / period;
        FloatVector lowest = FloatVector.broadcast(FLOATS, -ScalarMixes.FARTHEST);
        FloatVector highest = lowest.neg();
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector given = FloatVector.fromArray(FLOATS, positions, start + i);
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
        ScalarMixes.locate(positions, start, period, cells, shares, i, count);
    }

    /**
     * Copies a whole vector for each pair, which takes half the instructions of two samples; the next pair overwrites
     * the surplus. A narrower species would waste less, but storing two species of shorts makes JDK 17 box both.
     */
    @Override
    public void gather(short[] samples, int width, int[] places, short[] top, short[] bottom, int count) {
        int last = samples.length - width - LANES;
        int i = 0;
        for (; i <= count - LANES / 2; i++) {
            int at = places[i];
            if (at > last) {
                break;
            }
            ShortVector.fromArray(SHORTS, samples, at).intoArray(top, 2 * i);
            ShortVector.fromArray(SHORTS, samples, at + width).intoArray(bottom, 2 * i);
        }
        ScalarMixes.gather(samples, width, places, top, bottom, i, count);
    }

    @Override
    public void weighByAlpha(short[] top, short[] bottom, float[][] weights, int count) {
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
    public void interpolate(short[] top, short[] bottom, float[][] weights, float[] row, int start, int count) {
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
            a.add(b).add(c.add(d)).mul(ScalarRows.STEP).intoArray(row, start + i);
        }
        ScalarMixes.interpolate(top, bottom, weights, row, start, i, count);
    }

    @Override
    public void lerp(short[] base, short[] layer, float[] shares, short[] result, int from, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector below = widen(base, from + i);
            FloatVector mixed = widen(layer, from + i)
                    .sub(below)
                    .mul(FloatVector.fromArray(FLOATS, shares, i))
                    .add(below);
            ((ShortVector) mixed.add(ScalarRows.ROUNDER)
                            .reinterpretAsInts()
                            .convertShape(VectorOperators.I2S, SHORTS, 0))
                    .intoArray(result, from + i);
        }
        ScalarMixes.lerp(base, layer, shares, result, from, i, count);
    }

    @Override
    public void luma(short[] red, short[] green, short[] blue, int from, float[] row, int count) {
        int i = 0;
        for (; i <= count - LANES; i += LANES) {
            FloatVector middle = widen(green, from + i);
            middle.add(widen(red, from + i).sub(middle).mul(ScalarMixes.RED_WEIGHT))
                    .add(widen(blue, from + i).sub(middle).mul(ScalarMixes.BLUE_WEIGHT))
                    .mul(ScalarRows.STEP)
                    .intoArray(row, i);
        }
        ScalarMixes.luma(red, green, blue, from, row, i, count);
    }

    private static FloatVector widen(short[] samples, int i) {
        return (FloatVector) ShortVector.fromArray(SHORTS, samples, i).convertShape(VectorOperators.S2F, FLOATS, 0);
    }

    private static FloatVector low(short[] pairs, int i) {
        return (FloatVector) ShortVector.fromArray(PAIRS, pairs, 2 * i)
                .reinterpretAsInts()
                .and(0xffff)
                .convert(VectorOperators.I2F, 0);
    }

    private static FloatVector high(short[] pairs, int i) {
        return (FloatVector) ShortVector.fromArray(PAIRS, pairs, 2 * i)
                .reinterpretAsInts()
                .lanewise(VectorOperators.LSHR, 16)
                .convert(VectorOperators.I2F, 0);
    }

    @Override
    public List<Consumer<Mixes>> drills() {
        float[] row = Drilled.floats();
        float[] out = Drilled.floats();
        float[][] weights = {Drilled.floats(), Drilled.floats(), Drilled.floats(), Drilled.floats()};
        int[] cells = new int[ROOM];
        short[] pairs = Drilled.samples();
        int[] places = new int[ROOM];
        int[] lastPlace = new int[ROOM];
        lastPlace[COUNT - LANES] = ROOM - 9;
        short[] samples = Drilled.samples();
        short[] result = Drilled.samples();
        return List.of(
                mixes -> {
                    mixes.locate(row, 0, 0, cells, out, COUNT);
                    mixes.locate(row, 0, 7, cells, out, COUNT);
                },
                mixes -> {
                    mixes.gather(samples, 7, places, result, pairs, COUNT);
                    mixes.gather(samples, 7, lastPlace, result, pairs, COUNT);
                },
                mixes -> mixes.lerp(samples, samples, row, result, 0, COUNT),
                mixes -> mixes.luma(samples, samples, samples, 0, out, COUNT),
                mixes -> mixes.weighByAlpha(pairs, pairs, weights, COUNT),
                mixes -> mixes.interpolate(pairs, pairs, weights, out, 0, COUNT));
    }
}
