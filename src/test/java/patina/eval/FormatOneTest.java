package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphWriter;
import patina.json.Json;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Values;
import patina.node.Version;
import patina.nodes.Catalog;
import patina.testing.Generated;
import patina.testing.Graphs;
import patina.testing.Hashes;
import patina.testing.Pictures;
import patina.testing.StoredLines;

/**
 * Graphs saved in format 1 still open and look the same. Their hashes guard against change, and do not show that a
 * picture is right. A released hash is never rewritten.
 */
class FormatOneTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "format-1");
    private static final List<Path> FILES = Generated.filesIn(FOLDER, ".json");

    @TestFactory
    Stream<DynamicTest> opensWithoutProblemsAndSavesTheSameBytes() {
        return DynamicTest.stream(FILES.stream(), GraphFile::nameOf, file -> {
            Graph graph = GraphFile.read(file);
            assertThat(Plan.of(graph, FOLDER).problems()).isEmpty();
            assertThat(GraphWriter.write(graph)).isEqualTo(Files.readString(file));
        });
    }

    @Test
    void everyOutputOfEveryNodeHasItsStoredHash() throws IOException {
        Stream<String> found = FILES.stream()
                .flatMap(file -> Hashes.ofEveryNode(GraphFile.nameOf(file), GraphFile.read(file), FOLDER));
        StoredLines.check(FOLDER.resolve("hashes.txt"), found.toList());
    }

    @TestFactory
    Stream<DynamicTest> coversEveryVersionPortParameterAndChoice() {
        Map<String, List<Node>> byType = FILES.stream()
                .map(GraphFile::read)
                .flatMap(graph -> Stream.concat(Stream.of(graph.body()), graph.groups().values().stream()))
                .flatMap(network -> network.nodes().values().stream())
                .filter(node -> !node.bypass())
                .collect(Collectors.groupingBy(Node::type));
        return DynamicTest.stream(
                Catalog.standard().all().stream(),
                BuiltInNode::type,
                type -> assertThat(gaps(type, byType.getOrDefault(type.type(), List.of())))
                        .as("what no fixture has")
                        .isEmpty());
    }

    /** A hash guards a version only if the picture is not that of the version before. */
    @TestFactory
    Stream<DynamicTest> showsWhatEachVersionChanged() {
        List<Graph> graphs = FILES.stream().map(GraphFile::read).toList();
        return Catalog.standard().all().stream()
                .flatMap(type -> type.versions().stream()
                        .map(version -> DynamicTest.dynamicTest(
                                type.type() + " " + version.number(),
                                () -> assertThat(graphs.stream().anyMatch(graph -> showsChange(graph, type, version)))
                                        .withFailMessage(
                                                "no fixture has \"%s\" at version %d where that changes its picture",
                                                type.type(), version.number())
                                        .isTrue())));
    }

    private static boolean showsChange(Graph graph, BuiltInNode type, Version version) {
        return graph.nodes().stream()
                .filter(node -> node.is(type) && node.version() == version.number())
                .anyMatch(node -> !hashesOf(node, type, graph)
                        .equals(hashesOf(node.withVersion(version.number() - 1), type, graph)));
    }

    private static List<String> hashesOf(Node node, BuiltInNode type, Graph graph) {
        return type.outputs().stream()
                .map(output -> Pictures.hash(Graphs.render(graph.with(node), node.id() + "." + output.name(), FOLDER)))
                .toList();
    }

    private static List<String> gaps(BuiltInNode type, List<Node> uses) {
        List<String> gaps = new ArrayList<>();
        // An image with no path and a load with no name have no picture.
        Set<String> needed =
                Map.of("image", Set.of("path"), "load", Set.of("name")).getOrDefault(type.type(), Set.of());
        if (uses.stream().noneMatch(node -> node.params().keySet().equals(needed))) {
            gaps.add("the node at its defaults");
        }
        IntStream.rangeClosed(Version.FIRST, type.newestVersion())
                .filter(version -> uses.stream().noneMatch(node -> node.version() == version))
                .forEach(version -> gaps.add("version " + version));
        for (Input input : type.inputs()) {
            if (uses.stream().allMatch(node -> node.input(input.name()).isEmpty())) {
                gaps.add("a wire into " + input.name());
            }
        }
        for (Param<?> param : type.params()) {
            List<Json> values = uses.stream()
                    .map(node -> node.values(type, Environment.NONE))
                    .filter(param::appliesTo)
                    .map(given -> given.json(param))
                    .toList();
            if (values.stream().allMatch(Values.DEFAULTS.json(param)::equals)) {
                gaps.add(param + " at another value than its default");
            }
            choices(param.kind()).stream()
                    .filter(choice -> !values.contains(Json.of(choice)))
                    .forEach(choice -> gaps.add(param + " = " + choice));
        }
        return gaps;
    }

    private static List<String> choices(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return choices(axes.each());
        }
        return kind instanceof ParamKind.Choice<?> choice ? choice.names() : List.of();
    }
}
