package patina.algorithm.blur.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.simd.Simd;
import patina.testing.Pictures;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Texture;
import patina.work.Workers;

class BoxBlurTest {
    @ParameterizedTest
    @EnumSource(BlurOptions.Alpha.class)
    void theBitsDoNotDependOnHowTheWorkIsDivided(BlurOptions.Alpha alpha) {
        Texture image = Pictures.random(300, 37, Channels.RGBA, 1);
        BlurOptions options =
                new BlurOptions(new Edges(Edge.MIRROR, Edge.BORDER, Rgba.CLEAR), BlurOptions.Space.DATA, alpha, 1);
        Axes<Box> boxes = new Axes<>(new Box(3.3, 2), new Box(5.7, 3));
        Texture whole = BoxBlur.apply(new BlurSource(image, options, Workers.of(1, Simd::scalar)), boxes);
        BlurSource shared = new BlurSource(image, options, Workers.of(7, Simd::scalar));
        assertThat(Pictures.stepsApart(BoxBlur.apply(shared, boxes), whole))
                .as("in bands")
                .isZero();
        assertThat(Pictures.stepsApart(BoxBlur.apply(shared, boxes, 0), whole))
                .as("in strips")
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.6, 1, Math.PI, 40, 5000})
    void aGaussianHasExactlyTheVarianceAskedFor(double sigma) {
        for (int passes = 2; passes <= 8; passes++) {
            float[] taps = Box.gaussian(sigma, passes).kernel();
            double variance = 0;
            for (int i = 0; i < taps.length; i++) {
                variance += taps[i] * Math.pow(i - taps.length / 2, 2);
            }
            assertThat(Math.sqrt(variance)).isCloseTo(sigma, within(1e-5 * sigma));
        }
    }
}
