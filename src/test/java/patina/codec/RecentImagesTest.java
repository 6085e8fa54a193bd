package patina.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.codec.image.DecodedImage;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Rgba;

class RecentImagesTest {
    @Test
    void manySmallImagesAreEachDecodedOnce(@TempDir Path folder) throws Exception {
        RecentImages recent = new RecentImages();
        List<DecodedImage> first = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Graphs.writePng(folder.resolve(i + ".png"), Pictures.flat(4, 4, Rgba.BLACK));
            first.add(recent.read(folder.resolve(i + ".png")));
        }

        for (int i = 0; i < 20; i++) {
            assertThat(recent.read(folder.resolve(i + ".png"))).isSameAs(first.get(i));
        }
    }
}
