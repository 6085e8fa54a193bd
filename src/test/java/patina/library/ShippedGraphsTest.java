package patina.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.testing.Generated;
import patina.testing.Hashes;
import patina.testing.StoredLines;
import patina.texture.Size;

/** Scripts render the presets and set their parameters, so a released preset or group keeps its pixels and names. */
class ShippedGraphsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "shipped");
    private static final Size SMALL = Size.square(128);

    /** Few, because they are slow. The first two have the widest round blurs, and the others are full materials. */
    private static final Map<String, Size> LARGE = Map.of(
            "preset:night-lights", Size.square(1024),
            "preset:shaped-bokeh", Size.square(1024),
            "preset:old-brick-wall", Size.square(1024),
            "preset:verdigris-copper", new Size(600, 340));

    private record Shipped(ShippedGraphs kind, String name) {
        String label() {
            return (kind == ShippedGraphs.PRESETS ? "preset:" : "group:") + name;
        }

        Path file() {
            return FOLDER.resolve(label().replace(':', '-') + ".txt");
        }
    }

    @TestFactory
    Stream<DynamicTest> eachKeepsItsPixelsAndItsNames() {
        return DynamicTest.stream(
                all().filter(shipped -> Generated.isChosen(shipped.name())), Shipped::label, shipped -> {
                    Graph graph = shipped.kind().read(shipped.name());
                    if (Generated.WRITING && Files.notExists(shipped.file())) {
                        Files.createFile(shipped.file());
                    }
                    assertThat(shipped.file()).as("see docs/adding-a-node.md").exists();
                    StoredLines.check(
                            shipped.file(),
                            Stream.concat(hashes(shipped.label(), graph), names(shipped.label(), graph))
                                    .toList());
                });
    }

    @Test
    void noneHasGone() {
        assertThat(Generated.filesIn(FOLDER, ".txt"))
                .isSubsetOf(all().map(Shipped::file).toList());
    }

    private static Stream<String> hashes(String name, Graph graph) {
        return Stream.concat(Stream.of(SMALL), Stream.ofNullable(LARGE.get(name)))
                .flatMap(size -> Hashes.ofOutputNodes(
                        name + " " + size.width() + "x" + size.height(), graph.withSize(size), FOLDER));
    }

    private static Stream<String> names(String name, Graph graph) {
        return Stream.concat(
                AvailableTypes.of(graph).exposedBy(graph.body()).stream()
                        .map(param -> name + " parameter " + param.name() + " "
                                + param.kind().name()),
                graph.nodes().stream().map(node -> name + " node " + node.id() + " " + node.type()));
    }

    private static Stream<Shipped> all() {
        return Stream.of(ShippedGraphs.values())
                .flatMap(kind -> kind.namesWithRetired().stream().map(name -> new Shipped(kind, name)));
    }
}
