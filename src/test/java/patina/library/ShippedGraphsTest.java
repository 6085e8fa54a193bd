package patina.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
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

    @Test
    void everyOutputHasItsStoredHash() throws IOException {
        StoredLines.check(FOLDER.resolve("hashes.txt"), linesOfAll(ShippedGraphsTest::hashes));
    }

    @Test
    void nodesKeepTheirIdsAndTypesAndParametersTheirNamesAndKinds() throws IOException {
        StoredLines.check(FOLDER.resolve("names.txt"), linesOfAll(ShippedGraphsTest::names));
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

    private static List<String> linesOfAll(BiFunction<String, Graph, Stream<String>> lines) {
        return Stream.concat(
                        ShippedGraphs.PRESETS.namesWithRetired().stream()
                                .flatMap(name -> lines.apply("preset:" + name, ShippedGraphs.PRESETS.read(name))),
                        ShippedGraphs.GROUPS.names().stream()
                                .flatMap(name -> lines.apply("group:" + name, ShippedGraphs.GROUPS.read(name))))
                .toList();
    }
}
