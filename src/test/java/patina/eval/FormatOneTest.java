package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphWriter;
import patina.node.BuiltInNode;
import patina.node.Version;
import patina.nodes.Catalog;
import patina.testing.Generated;
import patina.testing.Hashes;
import patina.testing.StoredLines;

/**
 * Graphs saved in format 1 still open and look the same. Their hashes guard against change, and do not show that a
 * picture is right. A released hash is never rewritten.
 */
class FormatOneTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "format-1");

    /** With {@code -Dpatina.write=true}, adds what each type's fixtures lack to a graph of its own. */
    @BeforeAll
    static void deriveMissingFixtures() throws IOException {
        if (!Generated.WRITING) {
            return;
        }
        Map<String, List<Node>> byType = nodesByType();
        for (BuiltInNode type : Catalog.standard().all()) {
            Path file = FixtureDeriver.FOLDER.resolve(type.type() + ".json");
            Graph before = Files.exists(file) ? GraphFile.read(file) : FixtureDeriver.START;
            Graph after = new FixtureDeriver(type, byType.getOrDefault(type.type(), List.of()), before).derive();
            if (!after.equals(before)) {
                Files.writeString(file, GraphWriter.write(after));
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> opensWithoutProblemsAndSavesTheSameBytes() {
        return DynamicTest.stream(files(), GraphFile::nameOf, file -> {
            Graph graph = GraphFile.read(file);
            assertThat(Plan.of(graph, GraphFile.folderOf(file)).problems()).isEmpty();
            assertThat(GraphWriter.write(graph)).isEqualTo(Files.readString(file));
        });
    }

    @Test
    void everyOutputOfEveryNodeHasItsStoredHash() throws IOException {
        Stream<String> found = Generated.filesIn(FOLDER, ".json").stream().flatMap(FormatOneTest::hashes);
        StoredLines.check(FOLDER.resolve("hashes.txt"), found.toList());
    }

    /** Goes by the files of hashes too, so that a graph that has gone is noticed. */
    @TestFactory
    Stream<DynamicTest> everyGraphOfOneTypeHasItsStoredHashes() {
        Stream<String> types = Stream.of(".json", ".txt")
                .flatMap(ending -> Generated.filesIn(FixtureDeriver.FOLDER, ending).stream()
                        .map(file -> file.getFileName().toString().replace(ending, "")))
                .distinct();
        return DynamicTest.stream(types, type -> type, type -> {
            Path stored = FixtureDeriver.FOLDER.resolve(type + ".txt");
            if (Generated.WRITING && Files.notExists(stored)) {
                Files.createFile(stored);
            }
            StoredLines.check(
                    stored,
                    hashes(FixtureDeriver.FOLDER.resolve(type + ".json")).toList());
        });
    }

    @TestFactory
    Stream<DynamicTest> coversEveryVersionPortParameterAndChoice() {
        Map<String, List<Node>> byType = nodesByType();
        return DynamicTest.stream(Catalog.standard().all().stream(), BuiltInNode::type, type -> {
            List<Node> nodes = byType.getOrDefault(type.type(), List.of());
            assertThat(FixtureNeed.of(type).stream()
                            .filter(need -> !need.isMetByAny(nodes))
                            .map(FixtureNeed::name))
                    .as("what no fixture has: see docs/adding-a-node.md")
                    .isEmpty();
        });
    }

    @TestFactory
    Stream<DynamicTest> showsWhatEachVersionChanged() {
        Map<Path, Graph> graphs = files().collect(Collectors.toMap(file -> file, GraphFile::read));
        return Catalog.standard().all().stream()
                .flatMap(type -> type.versions().stream()
                        .map(version -> DynamicTest.dynamicTest(
                                type.type() + " " + version.number(),
                                () -> assertThat(showsChange(graphs, type, version))
                                        .withFailMessage(
                                                "no fixture has \"%s\" at version %d where that changes its picture",
                                                type.type(), version.number())
                                        .isTrue())));
    }

    private static boolean showsChange(Map<Path, Graph> graphs, BuiltInNode type, Version version) {
        return graphs.entrySet().stream()
                .anyMatch(entry -> entry.getValue().nodes().stream()
                        .filter(node -> node.is(type) && node.version() == version.number())
                        .anyMatch(node -> FixtureDeriver.showsItsVersion(
                                node, type, entry.getValue(), GraphFile.folderOf(entry.getKey()))));
    }

    private static Stream<Path> files() {
        return Stream.of(FOLDER, FixtureDeriver.FOLDER).flatMap(folder -> Generated.filesIn(folder, ".json").stream());
    }

    private static Stream<String> hashes(Path file) {
        return Hashes.ofEveryNode(GraphFile.nameOf(file), GraphFile.read(file), GraphFile.folderOf(file));
    }

    private static Map<String, List<Node>> nodesByType() {
        return files().map(GraphFile::read)
                .flatMap(graph -> Stream.concat(Stream.of(graph.body()), graph.groups().values().stream()))
                .flatMap(network -> network.nodes().values().stream())
                .filter(node -> !node.bypass())
                .collect(Collectors.groupingBy(Node::type));
    }
}
