package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.json.JsonReader;
import patina.node.ShowsKernel;
import patina.nodes.Catalog;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Size;
import patina.texture.Texture;

class KernelPictureTest {
    private static final int SIDE = 41;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "box-blur; radius; [0.1, 0.05]",
                "gaussian-blur; sigma; [0.02, 0.05]",
                "separable-blur; radius; [0.2, 0.1]",
                "directional-blur; angle; -45",
                "kernel-filter; weights; [[0, 1, 0], [0, 4, 2], [-1, 0, 0]]",
                "sharpen; radius; 0.02",
                "high-pass; radius; 0.02"
            })
    void itShowsWhatTheNodeMakesOfOnePixel(String type, String name, String value) {
        Texture dot =
                Pictures.of(SIDE, SIDE, Channels.GREY, (x, y, plane) -> x == SIDE / 2 && y == SIDE / 2 ? 0.75 : 0.5);
        NodeRig node = NodeRig.node(type).set(name, JsonReader.parse(value)).input("image", dot);
        Texture spread = node.render();
        ShowsKernel.Kernel kernel = shown(type, node);
        double peak = Pictures.at(spread, SIDE / 2, SIDE / 2, 0) - 0.5;
        int corner = (SIDE - kernel.side()) / 2;
        for (int y = 0; y < kernel.side(); y++) {
            for (int x = 0; x < kernel.side(); x++) {
                double wanted = (Pictures.at(spread, corner + x, corner + y, 0) - 0.5) / peak;
                assertThat((double) kernel.weight(x, y)).isCloseTo(wanted, within(0.02));
            }
        }
    }

    @Test
    void theWidestKernelStillFitsASmallPicture() {
        NodeRig node =
                NodeRig.node("box-blur").set("radius", 1).set("passes", 8).size(Size.MAX_SIDE, 1);
        ShowsKernel.Kernel kernel = shown("box-blur", node);
        assertThat(kernel.side()).isEqualTo(129);
        assertThat(kernel.span()).isGreaterThan(16f * Size.MAX_SIDE);
        assertThat(kernel.weight(64, 64)).isEqualTo(1);
    }

    private static ShowsKernel.Kernel shown(String type, NodeRig node) {
        return ((ShowsKernel) Catalog.standard().find(type).orElseThrow()).kernel(node.args(), node.context());
    }
}
