package patina.simd;

import static patina.simd.VectorLanes.FLOATS;
import static patina.simd.VectorLanes.LANES;
import static patina.simd.VectorLanes.LONGS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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

    private final ScalarLookups scalar = new ScalarLookups();

    @Override
    public void bilinear(float[] plane, int stride, Places places, float[] row, int count) {
        int[] corners = places.corners();
        int[] runs = places.runs();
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

    @Override
    public void boxSums(long[] table, int stride, Squares squares, int wider, int taller, double[] sums, int count) {
        int[] reaches = squares.reaches();
        int[] runs = squares.runs();
        for (int i = 0; i < count; i += Math.min(runs[i], LONGS.length())) {
            int across = reaches[i] + wider;
            int down = (reaches[i] + taller) * stride;
            int top = squares.first() + i - down;
            int bottom = squares.first() + i + down + stride;
            LongVector.fromArray(LONGS, table, bottom + across + 1)
                    .sub(LongVector.fromArray(LONGS, table, bottom - across))
                    .sub(LongVector.fromArray(LONGS, table, top + across + 1))
                    .add(LongVector.fromArray(LONGS, table, top - across))
                    .add(CARRIER_BITS)
                    .reinterpretAsDoubles()
                    .sub(CARRIER)
                    .intoArray(sums, i);
        }
    }

    /**
     * Widening floats to doubles would take a second species of floats. Once JDK 17 has seen two, it boxes the vectors
     * in other families' loops, which then take ten times as long.
     */
    @Override
    public void boxAverages(double[][] sums, float[] radii, float[] parts, double base, float[] row, int count) {
        scalar.boxAverages(sums, radii, parts, base, row, count);
    }

    @Override
    public List<Consumer<Lookups>> sampleCalls() {
        float[] values = VectorWarmUp.floats();
        float[] row = new float[ARRAY_LENGTH];
        int[] corners = new int[ARRAY_LENGTH];
        int[] runs = new int[ARRAY_LENGTH];

        Arrays.setAll(corners, i -> i + i / 30);
        Arrays.setAll(runs, i -> 30 - i % 30);
        Squares squares = new Squares(0, new int[ARRAY_LENGTH], runs);
        double[][] sums = new double[4][ARRAY_LENGTH];
        Places places = new Places(corners, runs, values, values);
        long[] table = new long[ARRAY_LENGTH];
        return List.of(
                lookups -> lookups.bilinear(values, 7, places, row, COUNT),
                lookups -> lookups.boxSums(table, 7, squares, 0, 0, sums[0], COUNT),
                lookups -> lookups.boxAverages(sums, values, values, 0, row, COUNT));
    }
}
