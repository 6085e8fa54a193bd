package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ImageReader;
import patina.graph.Graph;
import patina.graph.io.GraphReader;
import patina.json.Json;
import patina.json.JsonReader;
import patina.library.GraphSource;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

class CliTest {
    private static final String TEXT =
            Graphs.text("""
            {'id': 'wall', 'type': 'bricks'}, {'id': 'clouds', 'type': 'noise'},
            {'id': 'soft', 'type': 'box-blur', 'inputs': {'image': 'clouds'}},
            {'id': 'albedo', 'type': 'output', 'inputs': {'image': 'soft'}, 'params': {'role': 'color'}},
            {'id': 'bump', 'type': 'output', 'inputs': {'image': 'wall'}, 'params': {'role': 'height'}}
            """, "'params': [{'name': 'haze', 'targets': ['soft.radius'], 'range': [0, 0.5]}]");

    private final List<GraphSource> edited = new ArrayList<>();
    private StringWriter out;
    private StringWriter err;

    @TempDir
    Path folder;

    @BeforeEach
    void writeGraph() throws IOException {
        Files.writeString(folder.resolve("g.json"), TEXT);
    }

    @Test
    void renderWritesEveryOutputAtItsRolesDepthAndLeavesStandardErrorEmpty() throws IOException {
        assertThat(run("render @g.json -o @new/maps")).isZero();

        assertThat(err.toString()).isEmpty();
        assertThat(out.toString().lines())
                .map(Path::of)
                .containsExactly(folder.resolve("new/maps/g_albedo.png"), folder.resolve("new/maps/g_bump.png"));
        assertThat(depthOf("new/maps/g_albedo.png")).isEqualTo(8);
        assertThat(depthOf("new/maps/g_bump.png")).isEqualTo(16);
        assertSame("new/maps/g_bump.png", GraphReader.read(TEXT), "wall");
    }

    @Test
    void optionsChangeTheGraphAndNotHowItIsComputed() {
        assertThat(run("render @g.json --node soft -o @a.png --depth 16 --size 20x12 --seed 5 --set haze=0.25"
                        + " --set soft.edge=clamp --set soft.passes=2 --threads 3 --no-simd"))
                .isZero();

        Graph expected = GraphReader.read(TEXT)
                .withSize(new Size(20, 12))
                .withSeed(5)
                .update(
                        "soft",
                        node -> node.withParams(
                                Map.of("radius", Json.of(0.25), "edge", Json.of("clamp"), "passes", Json.of(2))));
        assertSame("a.png", expected, "soft");
    }

    @Test
    void anyOutputOfANodeCanBeWritten() {
        assertThat(run("render @g.json --node wall.mortar -o @a.png --depth 16"))
                .isZero();

        assertSame("a.png", GraphReader.read(TEXT), "wall.mortar");
    }

    @Test
    void variationsCountUpFromTheSeed() {
        assertThat(run("render @g.json -o @ --variations 2 --seed 7 --depth 16"))
                .isZero();

        assertSame("g_7_albedo.png", GraphReader.read(TEXT).withSeed(7), "albedo");
        assertSame("g_8_albedo.png", GraphReader.read(TEXT).withSeed(8), "albedo");
    }

    @Test
    void aTargetPacksForItsEngine() {
        assertThat(run("render @g.json -o @ --target godot")).isZero();

        assertThat(List.of("g.tres", "g_orm.png", "g_color.png")).allMatch(name -> Files.exists(folder.resolve(name)));
    }

    @Test
    void previewWritesTheLitShape() {
        assertThat(run("preview @g.json -o @p.png --picture 40x30 --transparent"))
                .isZero();

        Texture picture = ImageReader.read(folder.resolve("p.png"));
        assertThat(picture.size()).isEqualTo(new Size(40, 30));
        assertThat(picture.pixel(0, 0).alpha()).isZero();
        assertThat(picture.pixel(20, 15).alpha()).isEqualTo(1);
    }

    @Test
    void oneBadGraphDoesNotStopTheOthers() throws IOException {
        Files.writeString(folder.resolve("bad.json"), TEXT.replace("\"noise\"", "\"noize\""));

        assertThat(run("render @bad.json @gone.json @g.json -o @")).isEqualTo(1);

        assertThat(err.toString())
                .contains("bad.json: node \"clouds\": unknown type \"noize\"; did you mean \"noise\"?")
                .contains("gone.json: cannot read: no such file")
                .hasLineCount(2);
        assertThat(folder.resolve("g_albedo.png")).exists();
        assertThat(folder.resolve("bad_bump.png")).doesNotExist();
    }

    @Test
    void twoGraphsOfOneNameDoNotOverwriteEachOthersFiles() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("g.json"), TEXT);

        assertThat(run("render @g.json @other/g.json -o @")).isEqualTo(1);
        assertThat(err.toString()).contains("would replace those of");
    }

    @Test
    void twoGraphsWhoseFileNamesCollideGetAWarning() throws IOException {
        Files.writeString(folder.resolve("a.json"), TEXT.replace("albedo", "b_c"));
        Files.writeString(folder.resolve("a_b.json"), TEXT.replace("albedo", "c"));

        assertThat(run("render @a.json @a.json @a_b.json -o @")).isZero();

        assertThat(err.toString())
                .contains("a_b.json: warning: " + folder.resolve("a_b_c.png") + " was also written for "
                        + folder.resolve("a.json"))
                .hasLineCount(1);
    }

    @Test
    void anImportedImageIsNeverOverwritten() throws IOException {
        Graphs.writePng(folder.resolve("a.png"), Pictures.flat(2, 2, Rgba.WHITE));
        Files.writeString(
                folder.resolve("g.json"), Graphs.text("{'id': 'p', 'type': 'image', 'params': {'path': 'a.png'}}"));

        assertThat(run("render @g.json --node p -o @a.png")).isEqualTo(1);

        assertThat(err.toString()).contains("the graph imports this image");
        assertThat(ImageReader.read(folder.resolve("a.png")).width()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | render                                  | GRAPH
            2 | rendr @g.json                           | did you mean "render"
            2 | render @g.json --sise 4                 | --size
            2 | render @g.json --size 16385             | from 1 to 16384
            2 | render @g.json --size big               | such as 1024
            2 | render @g.json --depth 12               | 8 or 16
            2 | render @g.json --threads 0              | --threads
            2 | render @g.json --target unreel          | did you mean "unreal"
            2 | render @g.json --set soft               | NODE.PARAM=VALUE
            2 | render @g.json -o @a.png                | needs --node
            2 | nodes noize                             | did you mean "noise"
            1 | render @g.json --node sof -o @a.png     | did you mean "soft"
            1 | render @g.json --set soft.passes=99     | node "soft": parameter "passes": 99 is out of range
            1 | render @g.json --set haze=0.7           | from 0 to 0.5
            1 | render preset:no-such-thing             | unknown preset
            1 | @gone.json                              | no such file
            """)
    void aFailureHasItsStatusAndItsCauseAndNoStackTrace(int status, String line, String cause) {
        assertThat(run(line)).isEqualTo(status);

        assertThat(err.toString()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void checkNamesABlankImagePathUnlessAGroupsNodeFillsItIn() throws IOException {
        Graphs.writePng(folder.resolve("a.png"), Graphs.render(GraphReader.read(TEXT), "wall"));
        Files.writeString(folder.resolve("g.json"), Graphs.text("""
                {'id': 'bare', 'type': 'image'}, {'id': 'words', 'type': 'text'}, {'id': 'unset', 'type': 'group:g'},
                {'id': 'set', 'type': 'group:g', 'params': {'file': 'a.png'}}
                """, """
                'groups': {'g': {'params': [{'name': 'file', 'targets': ['i.path']}], 'nodes': [
                  {'id': 'i', 'type': 'image'}, {'id': 'out', 'type': 'output', 'inputs': {'image': 'i'}}]}}
                """));

        assertThat(run("check @g.json")).isEqualTo(1);

        assertThat(err.toString()).contains("\"bare\"", "\"unset/i\"").hasLineCount(2);
    }

    @Test
    void checkReportsEveryProblem() throws IOException {
        assertThat(run("check @g.json")).isZero();
        Files.writeString(
                folder.resolve("g.json"),
                Graphs.text(
                        "{'id': 'a', 'type': 'box-blur', 'params': {'passes': 0, 'radios': 1}},"
                                + "{'id': 'b', 'type': 'invert'},"
                                + "{'id': 'c', 'type': 'image', 'params': {'path': 'gone.png'}}",
                        "'groups': {'idle': {'nodes': [{'id': 'd', 'type': 'noize'}]}}"));

        assertThat(run("check @g.json")).isEqualTo(1);

        assertThat(err.toString())
                .contains("\"passes\"", "\"radios\"", "node \"b\"", "gone.png", "idle/d")
                .hasLineCount(5);
    }

    @Test
    void nodesDescribesEachDeclarationAsJson() {
        assertThat(run("nodes --json")).isZero();
        assertThat(((Json.Array) JsonReader.parse(out.toString())).items())
                .hasSameSizeAs(Catalog.standard().all());

        assertThat(run("nodes gaussian-blur --json")).isZero();
        assertThat(out.toString().replace('"', '\''))
                .contains("'type': 'gaussian-blur', 'category': 'blur'", "'tiles': true", "'outputs': ['image']")
                .contains("{'name': 'image', 'required': true")
                .contains("{'name': 'passes', 'kind': 'integer', 'default': 3, 'min': 2, 'max': 8")
                .contains("'default': 'wrap', 'choices': ['wrap', 'clamp', 'mirror', 'border']");
    }

    @Test
    void profileListsEveryNodeAndTheSizeOfEachPng() throws IOException {
        run("render @g.json -o @");

        assertThat(run("profile @g.json --json --runs 1 --threads 1 --no-simd")).isZero();

        assertThat(out.toString())
                .contains("\"simd\": false", "\"threads\": 1", "\"bytes\": " + Files.size(folder.resolve("g_bump.png")))
                .contains("\"wall\"", "\"clouds\"", "\"soft\"", "\"albedo\"");
    }

    @Test
    void aGraphAloneOpensTheEditor() {
        assertThat(run("@g.json")).isZero();

        assertThat(edited).extracting(GraphSource::name).containsExactly("g");
    }

    /** An @ stands for the temporary folder. */
    private int run(String line) {
        out = new StringWriter();
        err = new StringWriter();
        String[] args = Stream.of(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        Terminal terminal = new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false);
        return new Cli(terminal, graphs -> edited.addAll(graphs) ? 0 : 1).run(args);
    }

    private void assertSame(String file, Graph graph, String link) {
        assertThat(Pictures.stepsApart(ImageReader.read(folder.resolve(file)), Graphs.render(graph, link)))
                .isZero();
    }

    private int depthOf(String file) throws IOException {
        return Files.readAllBytes(folder.resolve(file))[24];
    }
}
