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
}
