package patina.algorithm.resample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.texture.Channels;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

class WrappedShiftTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 0.3, 0.4", "67, 40, -20.37, 55.1", "300, 3, 1000.001, -0.5", "16, 130, 5, -0.00001"})
    void givesWhatASamplerWould(int width, int height, double x, double y) {
        RenderContext context = new RenderContext(new Size(width, height), Workers.all());
        Texture picture = context.allocate(Channels.RGB);
        Random random = new Random(width);
        for (short[] plane : picture.planes()) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (short) random.nextInt(32768);
            }
        }
        RemapSource source = new RemapSource(picture, Edges.WRAP, Sampler.Filter.BILINEAR);
        Affine shift = Affine.shift(x, y);
        assertThat(WrappedShift.apply(source, shift, context).orElseThrow().planes())
                .containsExactlyElementsOf(Remap.sampled(source, shift, context).planes());
    }
}
