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
import patina.graph.GraphFile;
import patina.graph.GraphWriter;
import patina.graph.Link;
import patina.graph.Node;
import patina.graph.Types;
import patina.json.Json;
import patina.op.Input;
import patina.op.Kind;
import patina.op.Operator;
import patina.op.Param;
import patina.op.Values;
import patina.ops.Catalog;
import patina.testing.Generated;
import patina.testing.Pictures;
import patina.testing.Rig;
import patina.texture.Frame;
import patina.texture.Texture;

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
        List<String> found = FILES.stream().flatMap(FormatOneTest::hashes).toList();
        String stored = Generated.text(FOLDER.resolve("hashes.txt"), String.join("\n", found) + "\n");
        Set<String> expected = stored.lines().collect(Collectors.toSet());
        assertThat(without(expected.stream(), Set.copyOf(found)))
                .as("pictures that have changed or gone")
                .isEmpty();
        assertThat(without(found.stream(), expected))
                .as("pictures with no stored hash: see docs/adding-a-node.md")
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> coversEveryPortParameterAndChoice() {
        Map<String, List<Node>> byType = FILES.stream()
                .map(GraphFile::read)
                .flatMap(graph -> Stream.concat(Stream.of(graph.body()), graph.groups().values().stream()))
                .flatMap(network -> network.nodes().values().stream())
                .filter(node -> !node.bypass())
                .collect(Collectors.groupingBy(Node::type));
        return DynamicTest.stream(
                Catalog.standard().all().stream(),
                Operator::type,
                type -> assertThat(gaps(type, byType.getOrDefault(type.type(), List.of())))
                        .as("what no fixture has")
                        .isEmpty());
    }

    private static List<String> gaps(Operator type, List<Node> uses) {
        List<String> gaps = new ArrayList<>();
        // An image with no path and a load with no name have no picture.
        Set<String> needed =
                Map.of("image", Set.of("path"), "load", Set.of("name")).getOrDefault(type.type(), Set.of());
        if (uses.stream().noneMatch(node -> node.params().keySet().equals(needed))) {
            gaps.add("the node at its defaults");
        }
        for (Input input : type.inputs()) {
            if (uses.stream().allMatch(node -> node.input(input.name()).isEmpty())) {
                gaps.add("a wire into " + input.name());
            }
        }
        for (Param<?> param : type.params()) {
            List<Json> values = uses.stream()
                    .map(node -> node.values(type))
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

    private static List<String> choices(Kind<?> kind) {
        if (kind instanceof Kind.PerAxis<?> axes) {
            return choices(axes.each());
        }
        return kind instanceof Kind.Choice<?> choice ? choice.names() : List.of();
    }

    /** One line for each output of each node: the file, the link and the hash. */
    private static Stream<String> hashes(Path file) {
        Graph graph = GraphFile.read(file);
        Types types = Types.of(graph);
        List<Link> links = graph.nodes().stream()
                .flatMap(node -> types.of(node).orElseThrow().outputs().stream()
                        .map(output -> new Link(node.id(), output.name())))
                .toList();
        List<Texture> pictures = Evaluator.oneOff()
                .renderAll(Plan.of(graph, FOLDER), links, new Frame(graph.size(), Rig.WORKERS), share -> {});
        return IntStream.range(0, links.size())
                .mapToObj(i -> GraphFile.nameOf(file) + " " + links.get(i) + " " + Pictures.hash(pictures.get(i)));
    }

    private static List<String> without(Stream<String> lines, Set<String> others) {
        return lines.filter(line -> !others.contains(line)).sorted().toList();
    }
}
