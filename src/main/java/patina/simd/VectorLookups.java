package patina.simd;

import static jdk.incubator.vector.VectorOperators.D2F;
import static jdk.incubator.vector.VectorOperators.F2D;
import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.LONGS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.LongVector;

/**
 * {@link Lookups} on the Vector API. Each step computes a whole vector as if all its pixels followed the first, and
 * moves on by as many as really do; the next step writes over the rest.
 */
final class VectorLookups implements Lookups, VectorWarmUp<Lookups> {
    /** Adding a long to the bits of 1.5 × 2⁵² adds it to that number. AVX2 has no other way to convert it. */
    private static final double CARRIER = 0x1.8p52;

    private static final long CARRIER_BITS = Double.doubleToRawLongBits(CARRIER);

    @Override
    public void bilinear(float[] plane, int stride, Places places, int[] runs, float[] row, int count) {
        int[] corners = places.corners();
        for (int i = 0; i < count; i += Math.min(runs[i], LANES)) {
            int at = corners[i];
            FloatVector across = FloatVector.fromArray(FLOATS, places.across(), i);
            FloatVector topLeft = FloatVector.fromArray(FLOATS, plane, at);
            FloatVector bottomLeft = FloatVector.fromArray(FLOATS, plane, at + stride);
            FloatVector upper = FloatVector.fromArray(FLOATS, plane, at + 1)
                    .sub(topLeft)
                    .mul(across)
                    .add(topLeft);
            FloatVector lower = FloatVector.fromArray(FLOATS, plane, at + stride + 1)
                    .sub(bottomLeft)
                    .mul(across)
                    .add(bottomLeft);
            lower.sub(upper)
                    .mul(FloatVector.fromArray(FLOATS, places.down(), i))
                    .add(upper)
                    .intoArray(row, i);
        }
    }

    /** One pixel at a time. Of two vectors the second goes first, since it spills into the next pixel. */
    @Override
    public void bilinearPixels(float[] pixels, int stride, int depth, Places places, float[] row, int count) {
        int[] corners = places.corners();
        float[] acrosses = places.across();
        float[] downs = places.down();
        for (int number = (depth - 1) / LANES * LANES; number >= 0; number -= LANES) {
            for (int i = 0; i < count; i++) {
                int top = corners[i] * depth + number;
                int bottom = top + stride * depth;
                FloatVector across = FloatVector.broadcast(FLOATS, acrosses[i]);
                FloatVector topLeft = FloatVector.fromArray(FLOATS, pixels, top);
                FloatVector bottomLeft = FloatVector.fromArray(FLOATS, pixels, bottom);
                FloatVector upper = FloatVector.fromArray(FLOATS, pixels, top + depth)
                        .sub(topLeft)
                        .mul(across)
                        .add(topLeft);
                FloatVector lower = FloatVector.fromArray(FLOATS, pixels, bottom + depth)
                        .sub(bottomLeft)
                        .mul(across)
                        .add(bottomLeft);
                lower.sub(upper).mul(downs[i]).add(upper).intoArray(row, i * depth + number);
            }
        }
    }

    @Override
    public void boxSums(long[] table, int stride, Squares squares, long[][] sums, int count) {
        int[] reaches = squares.reaches();
        byte[] runs = squares.runs();
        int first = squares.first();
        for (int i = 0; i < count; i += Math.min(runs[i], LONGS.length())) {
            int left = first + i - reaches[i];
            int right = left + 2 * reaches[i] + 1;
            for (int taller = 0; taller < 2; taller++) {
                int up = (reaches[i] + taller) * stride;
                int down = up + stride;
                LongVector.fromArray(LONGS, table, right + down)
                        .sub(LongVector.fromArray(LONGS, table, left + down))
                        .sub(LongVector.fromArray(LONGS, table, right - up))
                        .add(LongVector.fromArray(LONGS, table, left - up))
                        .intoArray(sums[2 * taller], i);
                LongVector.fromArray(LONGS, table, right + down + 1)
                        .sub(LongVector.fromArray(LONGS, table, left + down - 1))
                        .sub(LongVector.fromArray(LONGS, table, right - up + 1))
                        .add(LongVector.fromArray(LONGS, table, left - up - 1))
                        .intoArray(sums[2 * taller + 1], i);
            }
        }
    }

    /** Only half of each vector of floats is used: a second species of floats would make JDK 17 box vectors. */
    @Override
    public void boxAverages(long[][] sums, float[] radii, float[] parts, double base, float[] row, int count) {
        long[] squares = sums[0];
        long[] widers = sums[1];
        long[] tallers = sums[2];
        long[] outers = sums[3];
        for (int i = 0; i < count; i += LONGS.length()) {
            DoubleVector radius =
                    (DoubleVector) FloatVector.fromArray(FLOATS, radii, i).convert(F2D, 0);
            DoubleVector part =
                    (DoubleVector) FloatVector.fromArray(FLOATS, parts, i).convert(F2D, 0);
            DoubleVector square =
                    LongVector.fromArray(LONGS, squares, i).add(CARRIER_BITS).reinterpretAsDoubles();
            DoubleVector wider =
                    LongVector.fromArray(LONGS, widers, i).add(CARRIER_BITS).reinterpretAsDoubles();
            DoubleVector taller =
                    LongVector.fromArray(LONGS, tallers, i).add(CARRIER_BITS).reinterpretAsDoubles();
            DoubleVector outer =
                    LongVector.fromArray(LONGS, outers, i).add(CARRIER_BITS).reinterpretAsDoubles();
            DoubleVector low = wider.sub(square).mul(part).add(square.sub(CARRIER));
            DoubleVector tall = outer.sub(taller).mul(part).add(taller.sub(CARRIER));
            DoubleVector side = radius.add(radius).add(1);
            DoubleVector average =
                    tall.sub(low).mul(part).add(low).div(side.mul(side)).add(base);
            ((FloatVector) average.convert(D2F, 0)).intoArray(row, i);
        }
    }

    @Override
    public List<Consumer<Lookups>> sampleCalls() {
        float[] values = VectorWarmUp.floats();
        float[] row = new float[ARRAY_LENGTH];
        int[] corners = new int[ARRAY_LENGTH];
        int[] runs = new int[ARRAY_LENGTH];

        Arrays.setAll(corners, i -> i + i / 30);
        Arrays.setAll(runs, i -> 30 - i % 30);
        byte[] shortRuns = new byte[ARRAY_LENGTH];
        Arrays.fill(shortRuns, (byte) 7);
        Squares squares = new Squares(20, new int[ARRAY_LENGTH], shortRuns);
        long[][] sums = new long[4][ARRAY_LENGTH];
        Places places = new Places(corners, values, values);
        long[] table = new long[ARRAY_LENGTH];
        return List.of(
                lookups -> lookups.bilinear(values, 7, places, runs, row, COUNT),
                lookups -> lookups.bilinearPixels(values, 7, 3, places, row, COUNT),
                lookups -> lookups.boxSums(table, 7, squares, sums, COUNT),
                lookups -> lookups.boxAverages(sums, values, values, 0, row, COUNT));
    }
}
