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
        float[] rows = new float[20 * STRIDE];
        float[] out = new float[STRIDE];
        taps.mirrored(
                source,
                9 * STRIDE + 3,
                STRIDE,
                new float[][] {noise(4 * length, 1), noise(4 * length, 2)},
                rows,
                count);
        taps.mixed(rows, STRIDE, new float[][] {noise(2 * length, 3), noise(2 * length, 4)}, 8 * STRIDE, count);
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
