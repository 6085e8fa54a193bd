package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The vector and the scalar {@link Rows}, {@link Tones} and {@link Boxes} leave the same bits in every array. */
class VectorParityTest {
    private static final int[] COUNTS = {0, 1, 3, 4, 7, 8, 9, 15, 16, 17, 31, 33, 67};
    private static final int ROOM = 128;
    private static final Boxes.Weights BOX = new Boxes.Weights(5, 1 / 5.6f, 0.3f / 5.6f);

    /** Seeded operands for a call. */
    private static final class Operands {
        final short[] samples = new short[ROOM];
        final float[] row = new float[ROOM];
        final float[] wild = new float[ROOM];
        final int[] levels = new int[ROOM];
        final int[] others = new int[ROOM];
        final int[] sums = new int[ROOM];
        final int[] out = new int[ROOM];

        Operands(long seed) {
            Random random = new Random(seed);
            float[] odd = {0, -0f, 1, -1, 3, 1e-6f, 0.002f, 0.5f / 32767, Float.POSITIVE_INFINITY, Float.NaN};
            for (int i = 0; i < ROOM; i++) {
                samples[i] = (short) random.nextInt(32768);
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
        assertAgree((rows, o, count) -> rows.tones().unweigh(o.row, o.wild, o.wild, count));
        assertAgree((rows, o, count) -> rows.tones().encode(o.wild, count));
    }

    @Test
    void levelsAgree() {
        assertAgree((rows, o, count) -> rows.boxes().widen(o.samples, 3, 255, o.out, 5, count));
        assertAgree((rows, o, count) -> rows.boxes().quantize(o.row, Boxes.MOST, o.out, 5, count));
        assertAgree((rows, o, count) -> rows.boxes().restore(o.levels, 1e-7f, o.row, count));
    }

    @Test
    void boxesAgree() {
        Boxes.Weights toSamples = new Boxes.Weights(5, BOX.tapWeight() / 256, BOX.endWeight() / 256);
        assertAgree((rows, o, count) -> rows.boxes().slide(o.levels, o.others, o.sums, BOX, o.out, 5, count));
        assertAgree((rows, o, count) -> rows.boxes().average(o.levels, o.sums, BOX, count));
        assertAgree((rows, o, count) -> rows.boxes().averageToFloats(o.levels, o.sums, BOX, o.row, count));
        assertAgree(
                (rows, o, count) -> rows.boxes().averageToSamples(o.levels, o.sums, toSamples, o.samples, 3, count));
    }

    @Test
    void prefixSumsAgreeEvenAsTheyWrapRound() {
        assertAgree((rows, o, count) -> {
            Arrays.setAll(o.levels, i -> o.levels[i] << 7);
            rows.boxes().accumulate(o.levels, o.out, count);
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
