package patina.nodes.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.texture.Channels;

class PhotoNodeTest {
    @TempDir
    Path folder;

    private NodeRig photo(IntBinaryOperator rgb, double... corners) throws IOException {
        BufferedImage picture = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 256 * 256).forEach(i -> picture.setRGB(i % 256, i / 256, rgb.applyAsInt(i % 256, i / 256)));
        ImageIO.write(picture, "png", folder.resolve("photo.png").toFile());
        NodeRig rig =
                NodeRig.node("photo").folder(folder).set("path", "photo.png").size(32, 32);
        List<String> names = List.of("top-left", "top-right", "bottom-right", "bottom-left");
        IntStream.range(0, 4).forEach(i -> rig.set(names.get(i), List.of(corners[2 * i], corners[2 * i + 1])));
        return rig;
    }

    @Test
    void aCropHasTheFilesOwnPixelsHoweverSmallTheGraph() throws IOException {
        NodeRig rig = photo((x, y) -> (x + y) % 2 * 0xffffff, 0.5, 0.25, 0.625, 0.25, 0.625, 0.375, 0.5, 0.375);
        Expect.pixels(rig.render(), Channels.RGB, 2, (x, y, plane) -> (x + y) % 2);
    }

    @Test
    void perspectiveIsTakenOut() throws IOException {
        // The camera takes (u, v) to (0.1 + 0.8u, 0.1 + 0.8v) / (1 + 0.25u + v).
        NodeRig rig = photo((x, y) -> x << 16 | y << 8, 0.1, 0.1, 0.72, 0.08, 0.4, 0.4, 0.05, 0.45);
        Expect.pixels(rig.render(), Channels.RGB, 150, (x, y, plane) -> {
            double u = (x + 0.5) / 32;
            double v = (y + 0.5) / 32;
            return plane == 2 ? 0 : (256 * (0.1 + 0.8 * (plane == 0 ? u : v)) / (1 + 0.25 * u + v) - 0.5) / 255;
        });
        Expect.same(
                rig.render("uncropped"),
                NodeRig.node("image")
                        .folder(folder)
                        .set("path", "photo.png")
                        .size(32, 32)
                        .render(),
                0);
        assertThat(rig.warnings()).isEmpty();
    }

    @Test
    void crossedCornersCropNothingAndSaySo() throws IOException {
        NodeRig rig = photo((x, y) -> x << 16 | y << 8, 0, 0, 1, 1, 1, 0, 0, 1);
        Expect.same(rig.render(), rig.render("uncropped"), 0);
        assertThat(rig.warnings()).singleElement().asString().contains("crosses itself");
    }
}
