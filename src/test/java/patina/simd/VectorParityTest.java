package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vector and the scalar {@link Rows}, {@link Tones}, {@link Boxes} and {@link Lookups} give the same bits. */
class VectorParityTest {
    private static final int[] COUNTS = {0, 1, 3, 4, 7, 8, 9, 15, 16, 17, 31, 33, 67};
    private static final int ARRAY_LENGTH = 128;
    private static final Boxes.Weights BOX = new Boxes.Weights(5, 1 / 5.6f, 0.3f / 5.6f);

    /** Seeded operands for a call. */
    private static final class Operands {
        final short[] samples = new short[ARRAY_LENGTH];
        final short[] alphas = new short[ARRAY_LENGTH];
        final float[] row = new float[ARRAY_LENGTH];
        final float[] wild = new float[ARRAY_LENGTH];
        final int[] levels = new int[ARRAY_LENGTH];
        final int[] others = new int[ARRAY_LENGTH];
        final int[] sums = new int[ARRAY_LENGTH];
        final int[] out = new int[ARRAY_LENGTH];

        Operands(long seed) {
            Random random = new Random(seed);
            float[] odd = {0, -0f, 1, -1, 3, 1e-6f, 0.002f, 0.5f / 32767, Float.POSITIVE_INFINITY, Float.NaN};
            for (int i = 0; i < ARRAY_LENGTH; i++) {
                samples[i] = (short) random.nextInt(32768);
                alphas[i] = (short) random.nextInt(32768);
                row[i] = random.nextFloat();
                wild[i] = random.nextBoolean() ? random.nextFloat() : odd[random.nextInt(odd.length)];
                levels[i] = i < Boxes.MARGIN ? 0 : random.nextInt(Boxes.MOST);
                others[i] = random.nextInt(Boxes.MOST);
                sums[i] = i == 0 ? 0 : sums[i - 1] + levels[i];
            }
        }

        Object[] arrays() {
            return new Object[] {samples, row, wild, levels, others, sums, out};
        }
    }

    @FunctionalInterface
    private interface Call {
        void on(Rows rows, Operands o, int count);
    }

    static Rows vector() {
        return Simd.vector().orElseThrow(() -> new AssertionError(Simd.problem().orElseThrow()));
    }

    @Test
    void conversionsAgree() {
        assertAgree((rows, o, count) -> rows.unpack(o.samples, 3, o.row, 5, count));
        assertAgree((rows, o, count) -> rows.pack(o.wild, 5, o.samples, 3, count));
    }

    @Test
    void tonesAgree() {
        assertAgree((rows, o, count) -> rows.tones().weigh(o.samples, 3, o.row, 5, count));
        assertAgree((rows, o, count) -> rows.tones().unweigh(o.row, o.wild, o.wild, 0, count));
        assertAgree((rows, o, count) -> rows.tones().unweighToSamples(o.row, o.wild, o.alphas, o.samples, 3, 0, count));
        assertAgree((rows, o, count) -> rows.tones().unweighToSamples(o.wild, o.row, o.alphas, o.samples, 3, 0, count));
        assertAgree((rows, o, count) -> rows.tones().encode(o.wild, 0, count));
    }

    @Test
    void levelsAgree() {
        assertAgree((rows, o, count) -> rows.boxes().widen(new Boxes.Run(o.samples, 3), o.out, 0, count));
        assertAgree((rows, o, count) -> rows.boxes().weigh(o.samples, o.alphas, 3, 255f / 32767, o.out, 5, count));
        assertAgree((rows, o, count) -> rows.boxes().quantize(o.row, Boxes.MOST, o.out, 5, 0, count));
        assertAgree((rows, o, count) -> rows.boxes().restore(o.levels, 1e-7f, o.row, 0, count));
    }

    @ParameterizedTest
    @CsvSource({"3, true", "3, false", "5, true", "5, false"})
    void boxesAgreeWithAndWithoutEndTaps(int taps, boolean ends) {
        Boxes.Weights box = new Boxes.Weights(taps, BOX.tapWeight(), ends ? BOX.endWeight() : 0);
        Boxes.Weights toSamples = new Boxes.Weights(taps, box.tapWeight() / 256, box.endWeight() / 256);
        assertAgree((rows, o, count) -> rows.boxes().slide(o.levels, o.others, o.sums, box, o.out, 5, 0, count));
        assertAgree((rows, o, count) -> rows.boxes()
                .slideSamples(
                        new Boxes.Run(o.samples, 3), new Boxes.Run(o.alphas, 1), o.sums, box, o.out, 5, 0, count));
        assertAgree((rows, o, count) -> rows.boxes().average(o.levels, new int[ARRAY_LENGTH], box, 0, count));
        assertAgree((rows, o, count) ->
                rows.boxes().averageToFloats(o.levels, new int[ARRAY_LENGTH], box, o.row, 0, count));
        assertAgree((rows, o, count) ->
                rows.boxes().averageToSamples(o.levels, new int[ARRAY_LENGTH], toSamples, o.samples, 3, 0, count));
    }

    @Test
    void boxesAgreeEvenAsTheirRunningSumsWrapRound() {
        assertAgree((rows, o, count) -> {
            Arrays.setAll(o.levels, i -> o.levels[i] << 5);
            rows.boxes().averageToFloats(o.levels, new int[ARRAY_LENGTH], BOX, o.row, 0, count);
        });
    }

    @Test
    void lookupsAgreeWhereverTheRunsBreak() {
        assertAgree((rows, o, count) -> {
            for (int i = count - 1; i >= 0; i--) {
                o.others[i] = i + i * i / 150;
                o.out[i] = i + 1 < count && o.others[i + 1] == o.others[i] + 1 ? o.out[i + 1] + 1 : 1;
            }
            rows.lookups().bilinear(o.row, 3, new Lookups.Places(o.others, o.row, o.row), o.out, o.wild, count);
            Arrays.fill(o.wild, count, ARRAY_LENGTH, 0);
        });
        assertAgree((rows, o, count) -> {
            long[] table = new Random(count)
                    .longs(2 * ARRAY_LENGTH, 1L << 54, (1L << 54) + (1L << 47))
                    .toArray();
            Arrays.setAll(o.others, i -> i / 6 % 3);
            byte[] runs = new byte[ARRAY_LENGTH];
            for (int i = 0; i < count; i++) {
                runs[i] = (byte) (6 - i % 6);
            }
            long[][] sums = new long[4][ARRAY_LENGTH];
            rows.lookups().boxSums(table, 9, new Lookups.Squares(40, o.others, runs), sums, count);
            rows.lookups().boxAverages(sums, o.row, o.row, 1e12, o.wild, count);
            Arrays.fill(o.wild, count, ARRAY_LENGTH, 0);
        });
    }

    @ParameterizedTest
    @CsvSource({"3", "6", "19"})
    void lookupsOfWholePixelsAgree(int depth) {
        assertAgree((rows, o, count) -> {
            int pixels = count / depth;
            Arrays.setAll(o.others, i -> i * 7 % 3);
            rows.lookups().bilinearPixels(o.row, 1, depth, new Lookups.Places(o.others, o.row, o.row), o.wild, pixels);
            Arrays.fill(o.wild, pixels * depth, ARRAY_LENGTH, 0);
        });
    }

    private static void assertAgree(Call call) {
        for (int count : COUNTS) {
            Operands plain = new Operands(count);
            Operands wide = new Operands(count);
            call.on(Simd.scalar(), plain, count);
            call.on(vector(), wide, count);
            assertThat(Arrays.deepToString(wide.arrays()))
                    .as("%d samples", count)
                    .isEqualTo(Arrays.deepToString(plain.arrays()));
        }
    }
}
