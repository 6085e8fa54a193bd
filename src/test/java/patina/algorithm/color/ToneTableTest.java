package patina.algorithm.color;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;

class ToneTableTest {
    @Test
    void aSmallPictureGetsTheSameTonesAsALargeOneClampsIncluded() {
        ToneTable.Tone tone = value -> 1.4f * value * value - 0.2f;

        assertThat(tones(tone, 8))
                .isEqualTo(tones(tone, 512))
                .startsWith(0)
                .endsWith(Samples.ONE)
                .isSorted();
    }

    private static int[] tones(ToneTable.Tone tone, int side) {
        ToneTable table = ToneTable.of(tone, new RenderContext(Size.square(side), NodeRig.WORKERS));
        return IntStream.rangeClosed(0, Samples.ONE).map(table::at).toArray();
    }
}
