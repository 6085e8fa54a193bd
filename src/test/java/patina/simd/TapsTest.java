package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TapsTest {
    private static final int STRIDE = 272;

    private static float[] noise(int length, long seed) {
        Random random = new Random(seed);
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = random.nextFloat() - 0.3f;
        }
        return values;
    }

    private static List<float[]> results(Taps taps, int count, int length) {
        float[] source = noise(20 * STRIDE, count);
        float[] rows = noise(12 * STRIDE, length);
        float[] out = new float[STRIDE];
        taps.symmetric(source, 9 * STRIDE + 3, noise(length, 1), rows, 0, count);
        taps.symmetric(rows, STRIDE + length - 1, noise(length, 2), rows, STRIDE, count);
        taps.butterflies(rows, new int[] {2 * STRIDE, 8 * STRIDE, 4 * STRIDE, 6 * STRIDE}, STRIDE, 0, count);
        taps.turn(rows, 10 * STRIDE, 11 * STRIDE, 0.28f, -0.96f, count);
        taps.scattered(
                source, 7, IntStream.range(0, length).map(t -> t * 131 - 5).toArray(), noise(length, 5), out, count);
        List<float[]> results = new ArrayList<>();
        results.add(Arrays.copyOf(out, count));
        float[] sum = noise(count, 6);
        float[][] four = {source, noise(count, 7), noise(count, 8), noise(count, 9)};
        taps.addFour(four, noise(4, length), 0.3f, new float[count], sum, 0);
        results.add(sum);
        for (int row = 0; row < 12; row++) {
            results.add(Arrays.copyOfRange(rows, row * STRIDE, row * STRIDE + count));
        }
        return results;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "15, 8", "64, 3", "65, 2", "201, 7"})
    void vectorsGiveTheSameBitsAsScalars(int count, int length) {
        assertThat(results(Simd.vector().orElseThrow().taps(), count, length))
                .containsExactlyElementsOf(results(Simd.scalar().taps(), count, length));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "67, 0.01", "67, 0.99", "64, 1", "201, 2.5", "33, 40"})
    void aCubicWeighsFourValuesFromEachFirst(int count, double spacing) {
        int room = count + Taps.WIDEST;
        int[] firsts = IntStream.range(0, room).map(i -> (int) (i * spacing)).toArray();
        float[] source = noise(firsts[count - 1] + 4 + Taps.WIDEST, count);
        float[][] weights = {noise(room, 1), noise(room, 2), noise(room, 3), noise(room, 4)};
        float[] expected = new float[count];
        for (int i = 0; i < count; i++) {
            for (int t = 0; t < weights.length; t++) {
                expected[i] += weights[t][i] * source[firsts[i] + t];
            }
        }
        for (Rows rows : List.of(Simd.scalar(), Simd.vector().orElseThrow())) {
            float[] out = new float[room];
            rows.taps().cubic(source, firsts, weights, out, count);
            assertThat(Arrays.copyOf(out, count)).containsExactly(expected);
        }
    }
}
