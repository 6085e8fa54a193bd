package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;

class PyramidTest {
    @Test
    void everyLevelKeepsTheMeanAtOddSizes() {
        Texture texture = Pictures.random(37, 11, Channels.GREY, 1);
        List<Texture> levels = Pyramid.of(texture, NodeRig.WORKERS).levels();
        assertThat(levels).extracting(Texture::width).containsExactly(37, 19, 10, 5, 3, 2, 1);
        for (Texture level : levels) {
            assertEquals(Pictures.mean(texture, 0), Pictures.mean(level, 0), 1e-4);
        }
    }

    @Test
    void clearPixelsLendNoColour() {
        Texture texture = Pictures.of(2, 1, Channels.GREY_ALPHA, (x, y, plane) -> x);
        Rgba mean = Pyramid.of(texture, NodeRig.WORKERS).levels().get(1).pixel(0, 0);
        assertEquals(1, mean.red(), 1e-6);
        assertEquals(0.5, mean.alpha(), 1e-4);
    }

    @Test
    void picksTheLevelNearestToTheShrink() {
        Pyramid pyramid = Pyramid.of(Pictures.flat(16, 16, Rgba.WHITE), NodeRig.WORKERS);
        assertThat(Stream.of(0f, 1.3f, 1.5f, 4f, 1e9f).map(pyramid::levelFor)).containsExactly(0, 0, 1, 2, 4);
    }
}
