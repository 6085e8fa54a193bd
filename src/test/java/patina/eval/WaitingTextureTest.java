package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

class WaitingTextureTest {
    @Test
    void aTextureComesBackFromDiskUnchanged() {
        // More than one block of the file, and not a whole number of them.
        Size size = new Size(301, 299);
        Random random = new Random(1);
        short[][] planes = new short[4][size.pixels()];
        for (short[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = (short) random.nextInt(Samples.ONE + 1);
            }
        }
        Texture original = Texture.of(size, planes);
        WaitingTexture waiting = new WaitingTexture(original);

        assertThat(waiting.moveToDisk(List.of())).isTrue();
        assertThat(waiting.moveToDisk(List.of())).isFalse();

        Texture back = waiting.get();
        assertThat(back).isNotSameAs(original).isSameAs(waiting.get());
        assertThat(back.size()).isEqualTo(size);
        assertThat(back.planes()).containsExactly(planes);
    }
}
