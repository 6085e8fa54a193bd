package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementwiseTest {
    private static final int ARRAY_LENGTH = 1024;
    private static final float[] EDGES = {
        0,
        0.5f,
        0.99999994f,
        1,
        126,
        126.5f,
        0x1p22f + 0.5f,
        0x1p23f - 0.5f,
        0x1p23f + 1,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        Float.MAX_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NaN
    };

    @FunctionalInterface
    private interface RowCall {
        void on(Elementwise family, float[] row);
    }

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 16, 33, 1001})
    void vectorsGiveTheSameBits(int count) {
        float[] a = assorted();
        float[] b = assorted();
        float[] c = assorted();
        for (RowCall call : List.<RowCall>of(
                (family, row) -> family.less(a, b, row, 0, count),
                (family, row) -> family.lessOrEqual(a, b, row, 0, count),
                (family, row) -> family.equal(a, b, row, 0, count),
                (family, row) -> family.select(a, b, c, row, 0, count),
                (family, row) -> family.floor(a, row, 0, count),
                (family, row) -> family.log2(a, row, 0, count),
                (family, row) -> family.exp2(a, row, 0, count))) {
            assertThat(result(VectorParityTest.vector(), call)).isEqualTo(result(Simd.scalar(), call));
        }
    }

    @Test
    void aHorizonIsTheSineOfTheSteepestSlope() {
        float[] heights = VectorWarmUp.floats();
        float[] gains = {0.5f, 2, 7};
        short[][] samples = new short[gains.length][ARRAY_LENGTH];
        for (short[] row : samples) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (short) random.nextInt(32768);
            }
        }
        float[] plain = new float[203];
        float[] wide = new float[plain.length];
        Simd.scalar().elementwise().horizons(heights, samples, gains, -0.1f, new float[plain.length], plain, 0);
        VectorParityTest.vector()
                .elementwise()
                .horizons(heights, samples, gains, -0.1f, new float[wide.length], wide, 0);
        assertThat(wide).containsExactly(plain);
        for (int i = 0; i < plain.length; i++) {
            double steepest = -0.1;
            for (int r = 0; r < gains.length; r++) {
                steepest = Math.max(steepest, (samples[r][i] / 32767.0 - heights[i]) * gains[r]);
            }
            assertThat((double) plain[i]).isCloseTo(Math.sin(Math.atan(steepest)), within(1e-5));
        }
    }

    @Test
    void aPowerOfARowTakesWhatIsBelowZeroAsZero() {
        float[] row = {-2, 0, 0.25f, 1, 9};
        Simd.scalar().elementwise().pow(row, 0.5f);
        assertThat(row).containsExactly(new float[] {0, 0, 0.5f, 1, 3}, within(1e-5f));
    }

    @Test
    void theSearchKeepsTheNearestTwoPoints() {
        float[] xs = VectorWarmUp.floats();
        float[] ys = Arrays.copyOfRange(xs, 5, ARRAY_LENGTH);
        int[][] hashes = new int[5][];
        Arrays.setAll(hashes, number -> random.ints(ARRAY_LENGTH).toArray());
        List<Elementwise.StrayPoint> points = IntStream.range(0, hashes.length)
                .mapToObj(number -> new Elementwise.StrayPoint(number, number / 4f, 0.5f, 0.45f))
                .toList();
        for (Rows rows : List.of(Simd.scalar(), VectorParityTest.vector())) {
            int[] first = new int[67];
            Arrays.fill(first, Integer.MAX_VALUE);
            int[] second = first.clone();
            points.forEach(
                    each -> rows.elementwise().keepNearestTwo(each, hashes[each.number()], xs, ys, first, second, 0));
            for (int i = 0; i < first.length; i++) {
                int[] keys = new int[points.size()];
                for (int n = 0; n < keys.length; n++) {
                    float dx = xs[i] - points.get(n).x(hashes[n][i]);
                    float dy = ys[i] - points.get(n).y(hashes[n][i]);
                    keys[n] = (Float.floatToIntBits(dx * dx + dy * dy) & ~Elementwise.NUMBER_BITS) | n;
                }
                Arrays.sort(keys);
                assertThat(keys).startsWith(first[i], second[i]);
            }
        }
    }

    @Test
    void logarithmsAndPowersAreGoodToAMillionth() {
        float[] powers = new float[ARRAY_LENGTH];
        float[] numbers = new float[ARRAY_LENGTH];
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            powers[i] = random.nextFloat() * 16 - 8;
            numbers[i] = (float) StrictMath.pow(2, powers[i]);
        }
        float[] logs = result(Simd.scalar(), (family, row) -> family.log2(numbers, row, 0, ARRAY_LENGTH));
        float[] raised = result(Simd.scalar(), (family, row) -> family.exp2(powers, row, 0, ARRAY_LENGTH));
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            assertThat(logs[i]).isCloseTo(powers[i], within(1e-6f));
            assertThat(raised[i] / numbers[i]).isCloseTo(1, within(1e-6f));
        }
    }

    private static float[] result(Rows rows, RowCall call) {
        float[] row = new float[ARRAY_LENGTH];
        call.on(rows.elementwise(), row);
        return row;
    }

    private float[] assorted() {
        float[] row = new float[ARRAY_LENGTH];
        for (int i = 0; i < ARRAY_LENGTH; i++) {
            float size = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextFloat() * 20;
            row[i] = random.nextBoolean() ? size : -size;
        }
        return row;
    }
}
