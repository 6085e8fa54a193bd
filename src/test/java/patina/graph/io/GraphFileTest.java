package patina.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.file.FileException;
import patina.graph.Graph;
import patina.json.Json;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Texture;

class GraphFileTest {
    private static final String CLEAN = """
            {
              "format": 1,
              "size": [32, 16],
              "seed": 7,
              "params": [
                {"name": "soft", "targets": ["flou-é.sigma"], "range": [0, 0.5], "help": "Says \\"how\\" much."}
              ],
              "nodes": [
                {"id": "flou-é", "type": "gaussian-blur", "at": [200, 40], "inputs": {"image": "wall.mortar"}, \
            "params": {"edge": "mirror", "passes": 4, "sigma": 0.05}},
                {"id": "wall", "type": "bricks", "at": [40, 40]}
              ],
              "frames": [
                {"title": "A", "at": [0, 0], "size": [400, 200], "color": "teal", "text": "One\\ntwo"}
              ]
            }
            """;

    @TempDir
    Path folder;

    @Test
    void loadingAndSavingChangesNoByte() {
        assertThat(GraphWriter.write(GraphReader.read(CLEAN))).isEqualTo(CLEAN);
    }

    @Test
    void aChangeToOneNodeTouchesOnlyItsLine() {
        Graph edited = GraphReader.read(CLEAN).update("wall", node -> node.withParam("seed", Json.of(3)));

        List<String> changed = new ArrayList<>(GraphWriter.write(edited).lines().toList());
        changed.removeAll(CLEAN.lines().toList());

        assertThat(changed).singleElement().asString().contains("\"id\": \"wall\"");
    }

    @Test
    void theOrderOfNodesDoesNotMatter() {
        assertThat(GraphWriter.write(Graphs.of("{'id': 'b', 'type': 'flat'}, {'id': 'a', 'type': 'noise'}")))
                .isEqualTo(GraphWriter.write(Graphs.of("{'id': 'a', 'type': 'noise'}, {'id': 'b', 'type': 'flat'}")));
    }

    @Test
    void savingKeepsWhatWasNotUnderstood() {
        String saved = GraphWriter.write(Graphs.of(
                "{'id': 'a', 'type': 'hologram', 'inputs': {'beam': 'gone.x'},"
                        + "'params': {'q': [1, {'z': null}]}, 'Mood': 2},"
                        + "{'id': 'b', 'type': 'noise', 'params': {'octaves': 'lots'}}",
                "'Author': 'me'"));

        assertThat(saved)
                .contains("\"hologram\"", "\"beam\": \"gone.x\"", "\"q\": [1, {\"z\": null}]", "\"Mood\": 2")
                .contains("\"octaves\": \"lots\"", "\"Author\": \"me\"");
    }

    static Stream<Arguments> asPeopleSaveThem() {
        Function<String, byte[]> utf8 = text -> text.getBytes(StandardCharsets.UTF_8);
        return Stream.of(
                Arguments.of("byte-order mark", utf8.apply("\uFEFF" + CLEAN)),
                Arguments.of("UTF-16BE, marked", CLEAN.getBytes(StandardCharsets.UTF_16)),
                Arguments.of("UTF-16LE, marked", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("UTF-16LE", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
                Arguments.of("UTF-32LE", CLEAN.getBytes(Charset.forName("UTF-32LE"))),
                Arguments.of("Windows line ends", utf8.apply(CLEAN.replace("\n", "\r\n"))),
                Arguments.of("comments", utf8.apply("// mine\n" + CLEAN.replace("7,", "7, /* lucky */"))),
                Arguments.of(
                        "trailing commas",
                        utf8.apply(CLEAN.replace("0.05}", "0.05,}").replace("16]", "16,]"))),
                Arguments.of("4.0", utf8.apply(CLEAN.replace(": 4,", ": 4.0,").replace(": 1,", ": 1.0,"))),
                Arguments.of(
                        "quoted numbers",
                        utf8.apply(CLEAN.replace("0.05", "\"0.05\"").replace("32", "\"32\""))),
                Arguments.of(
                        "letter case",
                        utf8.apply(CLEAN.toUpperCase(Locale.ROOT)
                                .replace("\\N", "\\n")
                                .replace("FLOU-É", "flou-é"))),
                Arguments.of("case of a link", utf8.apply(CLEAN.replace("wall.mortar", "Wall.Mortar"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("asPeopleSaveThem")
    void givesTheSamePixelsAsACleanFile(String variant, byte[] bytes) throws IOException {
        Graph graph = GraphFile.read(Files.write(folder.resolve("g.json"), bytes));

        assertThat(Graphs.problems(graph)).isEmpty();
        assertThat(Pictures.stepsApart(
                        Graphs.render(graph, "flou-é"), Graphs.render(GraphReader.read(CLEAN), "flou-é")))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theSystemLocaleChangesNothing(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Graph graph = GraphReader.read(
                    CLEAN.replace("gaussian-blur", "GAUSSIAN-BLUR").replace("\"id\"", "\"ID\""));
            assertThat(GraphWriter.write(graph)).isEqualTo(CLEAN);
        } finally {
            Locale.setDefault(before);
        }
    }

    static Stream<Arguments> broken() {
        return Stream.of(
                Arguments.of("", "line 1, column 1: it is empty"),
                Arguments.of(CLEAN.substring(0, 30), "line 3, column 14: it is cut short"),
                Arguments.of(CLEAN.replace("\"seed\": 7", "\"size\": 7"), "line 4, column 3: duplicate key \"size\""),
                Arguments.of(CLEAN.replace("\"seed\": 7", "\"Size\": 7"), "line 1, column 1: duplicate key \"Size\""),
                Arguments.of(
                        CLEAN.replace("\"wall\",", "\"flou-é\","), "line 10, column 5: node \"flou-é\": duplicate id"),
                Arguments.of(
                        CLEAN.replace("\"wall\",", "\"a/b\","),
                        "line 10, column 5: node \"a/b\": \"a/b\" is not a usable"),
                Arguments.of(
                        CLEAN.replace("\"type\": \"bricks\", ", ""),
                        "line 10, column 5: node \"wall\": \"type\" is missing"),
                Arguments.of(
                        CLEAN.replace("[32, 16]", "[16385, 16]"), "16385 is out of range: it must be from 1 to 16384"),
                Arguments.of(CLEAN.replace("\"format\": 1", "\"format\": 2"), "format 2, from a newer Patina"),
                Arguments.of("[]", "a graph is an object"),
                Arguments.of("[".repeat(65), "deeper than the limit of 64"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("broken")
    void aBrokenFileIsRefusedWithItsCauseAndPlace(String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("g.json"), text);

        assertThatThrownBy(() -> GraphFile.read(file))
                .isInstanceOf(FileException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @Test
    void aLegacyCodePageIsNotGuessedAt() throws IOException {
        Path file = Files.write(folder.resolve("g.json"), CLEAN.getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> GraphFile.read(file)).hasMessageContaining("line 6, column 40: this is not UTF-8");
    }

    @Test
    void aFileAboveTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("g.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((64 << 20) + 1);
        }

        assertThatThrownBy(() -> GraphFile.read(file)).hasMessageContaining("limit of 64 MB");
    }

    @Test
    void aProjectFolderMayMoveAndItsPathsMayHaveBackslashesAndSpaces() throws IOException {
        Texture photo = Pictures.random(32, 32, patina.texture.Channels.RGB, 1);
        Graphs.writePng(folder.resolve("old/my images/a.png"), photo);
        Files.writeString(
                folder.resolve("old/g.json"),
                Graphs.text("{'id': 'p', 'type': 'image', 'params': {'path': 'my images\\\\a.png'}}"));

        Path file = Files.move(folder.resolve("old"), folder.resolve("new")).resolve("g.json");

        assertThat(Pictures.stepsApart(Graphs.render(GraphFile.read(file), "p", GraphFile.folderOf(file)), photo))
                .isZero();
    }
}
