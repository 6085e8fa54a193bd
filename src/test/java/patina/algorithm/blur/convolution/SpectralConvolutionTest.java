package patina.algorithm.blur.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.testing.NodeRig;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

class SpectralConvolutionTest {
    /** Sizes of one tile and of several, odd and even, and reaches that need each length of transform. */
    @ParameterizedTest
    @CsvSource({"1, 1, 0", "1, 7, 3", "33, 9, 5", "513, 70, 2", "1027, 13, 6", "37, 501, 9", "20, 30, 25", "5, 9, 90"})
    void agreesWithTheSumOverAllTapsToAStep(int width, int height, int reach) {
        Random random = new Random(reach);
        short[] samples = new short[width * height];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) random.nextInt(Samples.ONE + 1);
        }
        Weights weights = Weights.of(reach, (x, y) -> 1 + (Math.abs(x) * 7 + Math.abs(y) * 3) % 5);
        BlurSource source =
                new BlurSource(Texture.of(new Size(width, height), samples), BlurOptions.TILE, NodeRig.WORKERS);

        short[] result = new SpectralConvolution(weights).apply(source).plane(0);

        double worst = 0;
        for (int i = 0; i < samples.length; i++) {
            double sum = 0;
            for (int y = -reach; y <= reach; y++) {
                for (int x = -reach; x <= reach; x++) {
                    int at = Math.floorMod(i / width + y, height) * width + Math.floorMod(i + x, width);
                    sum += weights.at(x, y) * samples[at];
                }
            }
            worst = Math.max(worst, Math.abs(sum / weights.sum() - result[i]));
        }
        assertThat(worst).isLessThan(0.6);
    }
}
