package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The vector loops against the scalar ones, at lengths on both sides of every vector size. */
class MixesTest {
    private static final int ARRAY_LENGTH = 200;

    /** Runs a primitive on arrays made from the random numbers, and gives the arrays that it wrote to. */
    private interface Call {
        Object[] run(Mixes mixes, Random random, int count);
    }

    private static void assertSameBits(Call call) {
        Mixes vector = Simd.vector().orElseThrow().mixes();
        for (int count : new int[] {0, 1, 3, 4, 7, 8, 9, 15, 16, 17, 31, 33, 67}) {
            assertThat(call.run(vector, new Random(count), count))
                    .isEqualTo(call.run(Simd.scalar().mixes(), new Random(count), count));
        }
    }

    private static short[] samples(Random random) {
        short[] samples = new short[ARRAY_LENGTH];
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            samples[i] = (short) Math.max(0, Math.min(32767, random.nextInt(-8000, 40000)));
        }
        return samples;
    }

    private static int[] pairs(Random random) {
        short[] left = samples(random);
        short[] right = samples(random);
        return IntStream.range(0, ARRAY_LENGTH)
                .map(i -> left[i] | right[i] << 16)
                .toArray();
    }

    private static float[] floats(Random random, float from, float to) {
        float[] floats = new float[ARRAY_LENGTH];
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            floats[i] = random.nextFloat(from, to);
        }
        return floats;
    }

    private static float[][] weights(Random random) {
        return Stream.generate(() -> floats(random, 0, 1)).limit(4).toArray(float[][]::new);
    }

    @Test
    void locateAgreesEvenOnWildPositions() {
        assertSameBits((mixes, random, count) -> {
            float[] positions = floats(random, -500, 500);
            float[] wild = {Float.NaN, 1e30f, Float.NEGATIVE_INFINITY, -0f, 37, -1e-9f, 2.5f};
            System.arraycopy(wild, 0, positions, 0, wild.length);
            int[] cells = new int[ARRAY_LENGTH];
            float[] shares = new float[ARRAY_LENGTH];
            mixes.locate(positions, count % 3, count % 2 * 37, cells, shares, 0, count);
            return new Object[] {cells, shares};
        });
    }

    @Test
    void indexCellsAgreesInsideAndOutsideTheGrid() {
        for (int first : new int[] {0, -1}) {
            assertSameBits((mixes, random, count) -> {
                int[] columns = random.ints(ARRAY_LENGTH, first, 30 - first).toArray();
                int[] lines = random.ints(ARRAY_LENGTH, first, 20 - first).toArray();
                int[] indices = new int[ARRAY_LENGTH];
                boolean inside = mixes.indexCells(columns, lines, new Mixes.Grid(37, 29, 19), indices, 0, count);
                return new Object[] {indices, inside};
            });
        }
    }

    @Test
    void transposeAgrees() {
        assertSameBits((mixes, random, count) -> {
            int[][] rows = {pairs(random), pairs(random)};
            mixes.transpose(rows[0], rows[1], 0, count);
            return rows;
        });
    }

    @Test
    void weighCornersAgrees() {
        assertSameBits((mixes, random, count) -> {
            float[][] weights = weights(random);
            mixes.weighCorners(floats(random, 0, 1), floats(random, 0, 1), weights, 0, count);
            return weights;
        });
    }

    @Test
    void weighByAlphaAgrees() {
        assertSameBits((mixes, random, count) -> {
            float[][] weights = weights(random);
            mixes.weighByAlpha(pairs(random), pairs(random), weights, 0, count);
            return weights;
        });
    }

    @Test
    void interpolateAgrees() {
        assertSameBits((mixes, random, count) -> {
            float[] row = new float[ARRAY_LENGTH];
            mixes.interpolate(pairs(random), pairs(random), weights(random), row, 5, 0, count);
            return new Object[] {row};
        });
    }

    @Test
    void lerpAgrees() {
        assertSameBits((mixes, random, count) -> {
            short[] result = new short[ARRAY_LENGTH];
            mixes.lerp(samples(random), samples(random), floats(random, 0, 1), result, 5, 0, count);
            return new Object[] {result};
        });
    }

    @Test
    void coverAgrees() {
        assertSameBits((mixes, random, count) -> {
            short[] result = new short[ARRAY_LENGTH];
            float[] coverage = floats(random, 0, 1);
            Arrays.fill(coverage, 0, 4, count % 2);
            mixes.cover(samples(random), coverage, result, 5, 0, count);
            return new Object[] {result, coverage};
        });
    }

    @Test
    void gentlerSlopesAgree() {
        assertSameBits((mixes, random, count) -> {
            float[] row = new float[count];
            mixes.gentlerSlopes(floats(random, -1, 1), floats(random, -1, 1), floats(random, -1, 1), row, 0);
            return new Object[] {row};
        });
    }

    @Test
    void stairsAgreeEvenExactlyOnAHardStep() {
        assertSameBits((mixes, random, count) -> {
            float[] values = floats(random, -3, 3);
            float[] across = Arrays.copyOf(floats(random, 0, 1), count);
            float[] down = floats(random, 0, 1);
            for (int i = 0; i < count; i += 3) {
                values[i] = i / 2f - 2;
                across[i] = 0;
                down[i] = 0;
            }
            float[] row = new float[count];
            mixes.stairs(values, across, down, count % 2 * 0.3f, row, 0);
            return new Object[] {row};
        });
    }

    @Test
    void lumaAgrees() {
        assertSameBits((mixes, random, count) -> {
            float[] row = new float[ARRAY_LENGTH];
            mixes.luma(samples(random), samples(random), samples(random), 5, row, 0, count);
            return new Object[] {row};
        });
    }
}
