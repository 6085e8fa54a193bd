package patina.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.nodes.graph.ImageNode;
import patina.nodes.graph.PhotoNode;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Point;
import patina.texture.Size;
import patina.texture.Texture;

class PhotoChainTest {
    @TempDir
    Path folder;

    private Document withPhoto(Graph graph) throws IOException {
        Path file = folder.resolve("tile.png");
        ImageIO.write(new BufferedImage(60, 30, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        Node image = Node.newest("tile", ImageNode.TYPE).with(ImageNode.TYPE.path, file.toString());
        return Document.untitled("test", graph.with(image.movedTo(Point.ORIGIN)));
    }

    @Test
    void anEmptyGraphTakesThePhotosShapeInOneStep() throws IOException {
        Document document = withPhoto(Graph.EMPTY);
        Graph before = document.root();
        PhotoChain.replace(document, "tile");
        Graph graph = document.root();
        assertThat(graph.size()).isEqualTo(new Size(60, 30));
        assertThat(Stream.iterate(
                                graph.node("material"),
                                node -> graph.node(
                                        node.input("image").orElseThrow().node()))
                        .limit(5)
                        .map(Node::type))
                .containsExactly("output", "library:photo-material", "make-tileable", "even-light", "photo");
        assertThat(new MaterialWiring(graph).carriesMaterial(OutputPort.of("surface")))
                .isTrue();
        assertThat(document.selection()).containsExactly("tile");
        document.undo();
        assertThat(document.root()).isEqualTo(before);
    }

    @Test
    void aGraphWithNodesKeepsItsSizeAndThePhotoIsCroppedToIt() throws IOException {
        Document document =
                withPhoto(Graph.EMPTY.with(Node.of("clouds", "noise").movedTo(new Point(0, 400))));
        PhotoChain.replace(document, "tile");
        assertThat(document.root().size()).isEqualTo(Graph.EMPTY.size());
        assertThat(PhotoNode.TYPE.corners.stream()
                        .map(corner -> document.root().node("tile").value(corner)))
                .containsExactly(
                        new Axes<>(0.25f, 0f), new Axes<>(0.75f, 0f), new Axes<>(0.75f, 1f), new Axes<>(0.25f, 1f));
    }

    @Test
    void brightPartsStandHighAndAreSmootherUnlessBrightnessIsTurnedOver() {
        Graphs.writePng(
                folder.resolve("bars.png"),
                Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> x % 16 < 8 ? 0.7 : 0.3));
        for (int brightness : new int[] {1, -1}) {
            Graph graph = Graphs.of("{'id': 'bars', 'type': 'image', 'params': {'path': 'bars.png'}},"
                            + "{'id': 'surface', 'type': 'library:photo-material', 'inputs': {'image': 'bars'},"
                            + " 'params': {'size': 0.125, 'brightness': " + brightness + "}},"
                            + "{'id': 'maps', 'type': 'maps', 'inputs': {'material': 'surface'}}")
                    .withSize(Size.square(64));
            Texture height = Graphs.render(graph, "maps.height", folder);
            Texture roughness = Graphs.render(graph, "maps.roughness", folder);
            int top = brightness > 0 ? 4 : 12;
            assertThat(Pictures.at(height, top, 0, 0)).isGreaterThan(0.95);
            assertThat(Pictures.at(height, 16 - top, 0, 0)).isLessThan(0.05);
            assertThat(Pictures.at(roughness, top, 0, 0)).isLessThan(Pictures.at(roughness, 16 - top, 0, 0));
            assertThat(Pictures.mean(roughness, 0)).isCloseTo(0.75, within(0.01));
        }
    }

    @Test
    void aMapOfDataIsNoPhoto() {
        assertThat(PhotoChain.suits(Node.newest("wall_normal", ImageNode.TYPE))).isFalse();
        assertThat(PhotoChain.suits(Node.newest("wall_color", ImageNode.TYPE))).isTrue();
    }
}
