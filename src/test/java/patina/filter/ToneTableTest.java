package patina.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.Rig;
import patina.texture.Frame;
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
        ToneTable table = ToneTable.of(tone, new Frame(Size.square(side), Rig.WORKERS));
        return IntStream.rangeClosed(0, Samples.ONE).map(table::at).toArray();
    }
}
