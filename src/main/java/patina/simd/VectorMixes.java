package patina.simd;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.I2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.S2F;
import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.INTS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.SHORTS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * {@link Mixes} on the Vector API. The ends of rows go to the scalar loops. No method of ours returns a vector: late in
 * a long loop the JIT would not inline it, and would box the vectors.
 */
final class VectorMixes implements Mixes, VectorWarmUp<Mixes> {
    private final ScalarMixes scalar = new ScalarMixes();

    @Override
    public void locate(float[] positions, int start, int period, int[] cells, float[] shares, int done, int count) {
        float perPeriod = period == 0 ? 0 : 1f / period;
        FloatVector lowest = FloatVector.broadcast(FLOATS, -ScalarMixes.FARTHEST);
        FloatVector highest = lowest.neg();
        int i = done;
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
        scalar.locate(positions, start, period, cells, shares, i, count);
    }

    @Override
    public boolean indexCells(int[] columns, int[] lines, Grid grid, int[] indices, int done, int count) {
        int stride = grid.stride();
        IntVector lastColumn = IntVector.broadcast(INTS, grid.lastColumn());
        IntVector lastLine = IntVector.broadcast(INTS, grid.lastLine());
        IntVector beyond = IntVector.zero(INTS);
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector column = IntVector.fromArray(INTS, columns, i);
            IntVector line = IntVector.fromArray(INTS, lines, i);
            IntVector signs = column.or(lastColumn.sub(column))
                    .or(line.or(lastLine.sub(line)))
                    .and(Integer.MIN_VALUE);
            line.mul(stride).add(column).or(signs).intoArray(indices, i);
            beyond = beyond.or(signs);
        }
        int bits = beyond.reduceLanes(OR);
        return scalar.indexCells(columns, lines, grid, indices, i, count) && bits == 0;
    }

    @Override
    public void transpose(int[] first, int[] second, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector left = IntVector.fromArray(INTS, first, i);
            IntVector right = IntVector.fromArray(INTS, second, i);
            left.and(0xffff).or(right.lanewise(LSHL, 16)).intoArray(first, i);
            left.lanewise(LSHR, 16).or(right.and(0xffff0000)).intoArray(second, i);
        }
        scalar.transpose(first, second, i, count);
    }

    @Override
    public void weighCorners(float[] across, float[] down, float[][] weights, int done, int count) {
        float[] first = weights[0];
        float[] second = weights[1];
        float[] third = weights[2];
        float[] fourth = weights[3];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector right = FloatVector.fromArray(FLOATS, across, i);
            FloatVector lower = FloatVector.fromArray(FLOATS, down, i);
            FloatVector upper = one.sub(lower);
            FloatVector topRight = upper.mul(right);
            FloatVector bottomRight = lower.mul(right);
            upper.sub(topRight).intoArray(first, i);
            topRight.intoArray(second, i);
            lower.sub(bottomRight).intoArray(third, i);
            bottomRight.intoArray(fourth, i);
        }
        scalar.weighCorners(across, down, weights, i, count);
    }

    @Override
    public void weighByAlpha(int[] top, int[] bottom, float[][] weights, int done, int count) {
        float[] first = weights[0];
        float[] second = weights[1];
        float[] third = weights[2];
        float[] fourth = weights[3];
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector upper = IntVector.fromArray(INTS, top, i);
            IntVector lower = IntVector.fromArray(INTS, bottom, i);
            FloatVector a = ((FloatVector) upper.and(0xffff).convert(I2F, 0))
                    .add(FAINTEST)
                    .mul(FloatVector.fromArray(FLOATS, first, i));
            FloatVector b = ((FloatVector) upper.lanewise(LSHR, 16).convert(I2F, 0))
                    .add(FAINTEST)
                    .mul(FloatVector.fromArray(FLOATS, second, i));
            FloatVector c = ((FloatVector) lower.and(0xffff).convert(I2F, 0))
                    .add(FAINTEST)
                    .mul(FloatVector.fromArray(FLOATS, third, i));
            FloatVector d = ((FloatVector) lower.lanewise(LSHR, 16).convert(I2F, 0))
                    .add(FAINTEST)
                    .mul(FloatVector.fromArray(FLOATS, fourth, i));
            FloatVector scale = one.div(a.add(b).add(c.add(d)));
            a.mul(scale).intoArray(first, i);
            b.mul(scale).intoArray(second, i);
            c.mul(scale).intoArray(third, i);
            d.mul(scale).intoArray(fourth, i);
        }
        scalar.weighByAlpha(top, bottom, weights, i, count);
    }

    @Override
    public void interpolate(int[] top, int[] bottom, float[][] weights, float[] row, int start, int done, int count) {
        float[] first = weights[0];
        float[] second = weights[1];
        float[] third = weights[2];
        float[] fourth = weights[3];
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            IntVector upper = IntVector.fromArray(INTS, top, i);
            IntVector lower = IntVector.fromArray(INTS, bottom, i);
            FloatVector a =
                    ((FloatVector) upper.and(0xffff).convert(I2F, 0)).mul(FloatVector.fromArray(FLOATS, first, i));
            FloatVector b = ((FloatVector) upper.lanewise(LSHR, 16).convert(I2F, 0))
                    .mul(FloatVector.fromArray(FLOATS, second, i));
            FloatVector c =
                    ((FloatVector) lower.and(0xffff).convert(I2F, 0)).mul(FloatVector.fromArray(FLOATS, third, i));
            FloatVector d = ((FloatVector) lower.lanewise(LSHR, 16).convert(I2F, 0))
                    .mul(FloatVector.fromArray(FLOATS, fourth, i));
            a.add(b).add(c.add(d)).mul(ScalarRows.STEP).intoArray(row, start + i);
        }
        scalar.interpolate(top, bottom, weights, row, start, i, count);
    }

    @Override
    public void lerp(short[] base, short[] layer, float[] shares, short[] result, int from, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector below =
                    (FloatVector) ShortVector.fromArray(SHORTS, base, from + i).convertShape(S2F, FLOATS, 0);
            FloatVector mixed = ((FloatVector)
                            ShortVector.fromArray(SHORTS, layer, from + i).convertShape(S2F, FLOATS, 0))
                    .sub(below)
                    .mul(FloatVector.fromArray(FLOATS, shares, i))
                    .add(below);
            ((ShortVector) mixed.add(ScalarRows.ROUNDER).reinterpretAsInts().convertShape(I2S, SHORTS, 0))
                    .intoArray(result, from + i);
        }
        scalar.lerp(base, layer, shares, result, from, i, count);
    }

    @Override
    public void cover(short[] alphas, float[] coverage, short[] result, int from, int done, int count) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector below = ((FloatVector)
                            ShortVector.fromArray(SHORTS, alphas, from + i).convertShape(S2F, FLOATS, 0))
                    .mul(ScalarRows.STEP);
            FloatVector covered = FloatVector.fromArray(FLOATS, coverage, i);
            FloatVector alpha = covered.mul(one.sub(below)).add(below);
            covered.div(alpha.add(ScalarMixes.TINY)).intoArray(coverage, i);
            ((ShortVector) alpha.mul(ScalarRows.ONE)
                            .add(ScalarRows.ROUNDER)
                            .reinterpretAsInts()
                            .convertShape(I2S, SHORTS, 0))
                    .intoArray(result, from + i);
        }
        scalar.cover(alphas, coverage, result, from, i, count);
    }

    @Override
    public void gentlerSlopes(float[] before, float[] values, float[] after, float[] row, int done) {
        int i = done;
        for (; i <= row.length - LANES; i += LANES) {
            FloatVector last = FloatVector.fromArray(FLOATS, before, i);
            FloatVector here = FloatVector.fromArray(FLOATS, values, i);
            FloatVector next = FloatVector.fromArray(FLOATS, after, i);
            FloatVector twice =
                    next.sub(last).abs().sub(next.sub(here).add(last.sub(here)).abs());
            twice.add(twice.abs()).mul(0.25f).intoArray(row, i);
        }
        scalar.gentlerSlopes(before, values, after, row, i);
    }

    /** Clamps by the floats' bits: as integers, those above 0 keep their order and all others lie below them. */
    @Override
    public void stairs(float[] values, float[] across, float[] down, float narrowest, float[] row, int done) {
        int narrowestBits = Float.floatToRawIntBits(narrowest);
        FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
        int i = done;
        for (; i <= row.length - LANES; i += LANES) {
            FloatVector here = FloatVector.fromArray(FLOATS, values, i);
            FloatVector x = FloatVector.fromArray(FLOATS, across, i);
            FloatVector y = FloatVector.fromArray(FLOATS, down, i);
            FloatVector width = x.mul(x)
                    .add(y.mul(y))
                    .sqrt()
                    .reinterpretAsInts()
                    .max(narrowestBits)
                    .min(ScalarRows.BITS_OF_ONE)
                    .reinterpretAsFloats();
            FloatVector step = here.add(ScalarRows.ROUNDER).sub(ScalarRows.ROUNDER);
            FloatVector shortfall = half.sub(
                            here.sub(step).add(ScalarMixes.TINY).div(width.add(ScalarMixes.TINY)))
                    .reinterpretAsInts()
                    .max(0)
                    .min(ScalarRows.BITS_OF_ONE)
                    .reinterpretAsFloats();
            step.sub(shortfall).intoArray(row, i);
        }
        scalar.stairs(values, across, down, narrowest, row, i);
    }

    @Override
    public void luma(short[] red, short[] green, short[] blue, int from, float[] row, int done, int count) {
        int i = done;
        for (; i <= count - LANES; i += LANES) {
            FloatVector middle =
                    (FloatVector) ShortVector.fromArray(SHORTS, green, from + i).convertShape(S2F, FLOATS, 0);
            middle.add(((FloatVector)
                                    ShortVector.fromArray(SHORTS, red, from + i).convertShape(S2F, FLOATS, 0))
                            .sub(middle)
                            .mul(ScalarMixes.RED_WEIGHT))
                    .add(((FloatVector) ShortVector.fromArray(SHORTS, blue, from + i)
                                    .convertShape(S2F, FLOATS, 0))
                            .sub(middle)
                            .mul(ScalarMixes.BLUE_WEIGHT))
                    .mul(ScalarRows.STEP)
                    .intoArray(row, i);
        }
        scalar.luma(red, green, blue, from, row, i, count);
    }

    @Override
    public List<Consumer<Mixes>> sampleCalls() {
        float[] row = VectorWarmUp.floats();
        float[] out = VectorWarmUp.floats();
        float[][] weights = {VectorWarmUp.floats(), VectorWarmUp.floats(), VectorWarmUp.floats(), VectorWarmUp.floats()
        };
        int[] cells = new int[ARRAY_LENGTH];
        int[] zeros = new int[ARRAY_LENGTH];
        int[] pairs = new int[ARRAY_LENGTH];
        Arrays.fill(pairs, 0x12345678);
        short[] samples = VectorWarmUp.samples();
        short[] result = VectorWarmUp.samples();
        return List.of(
                mixes -> {
                    mixes.locate(row, 0, 0, cells, out, 0, COUNT);
                    mixes.locate(row, 0, 7, cells, out, 0, COUNT);
                },
                mixes -> mixes.lerp(samples, samples, row, result, 0, 0, COUNT),
                mixes -> mixes.cover(samples, row.clone(), result, 0, 0, COUNT),
                mixes -> mixes.gentlerSlopes(row, row, row, new float[COUNT], 0),
                mixes -> mixes.stairs(row, Arrays.copyOf(row, COUNT), row, 0.1f, new float[COUNT], 0),
                mixes -> mixes.luma(samples, samples, samples, 0, out, 0, COUNT),
                mixes -> {
                    mixes.indexCells(zeros, zeros, new Grid(7, 5, 5), cells, 0, COUNT);
                    mixes.indexCells(pairs, zeros, new Grid(7, 5, 5), cells, 0, LANES);
                },
                mixes -> mixes.transpose(cells, cells, 0, COUNT),
                mixes -> mixes.weighCorners(row, row, weights, 0, COUNT),
                mixes -> mixes.weighByAlpha(pairs, pairs, weights, 0, COUNT),
                mixes -> mixes.interpolate(pairs, pairs, weights, out, 0, 0, COUNT));
    }
}
