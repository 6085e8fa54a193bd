package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ImageReader;
import patina.eval.FileStamp;
import patina.file.SafeFile;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Rgba;

/** Formats, names, packings, saved settings and watching. */
class RenderExportTest {
    private static final String NODES = """
            {'id': 'paint', 'type': 'flat', 'params': {'color': '#336699'}},
            {'id': 'matt', 'type': 'flat', 'params': {'color': '#333333'}},
            {'id': 'albedo', 'type': 'output', 'inputs': {'image': 'paint'}, 'params': {'role': 'color'}},
            {'id': 'rough', 'type': 'output', 'inputs': {'image': 'matt'}, 'params': {'role': 'roughness'}}""";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --format tga                            | g_albedo.tga g_rough.tga
            --format exr --target godot             | g_color.exr g_orm.exr g.tres
            --name T_{graph}_{map}_{size} --size 8x4 | T_g_albedo_8x4.png T_g_rough_8x4.png
            --name {map}.{seed} --variations 2      | albedo.0.png rough.0.png albedo.1.png rough.1.png
            --name {map} --variations 2             | 0_albedo.png 0_rough.png 1_albedo.png 1_rough.png
            --name x{graph} --node paint            | xg.png
            """)
    void theOptionsNameTheFiles(String options, String names) {
        assertThat(run("", "render " + options, "-o", maps().toString())).isZero();

        assertThat(maps().toFile().list()).containsExactlyInAnyOrder(names.split(" "));
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --name ../{map}            | 2 | stay in the folder
            --name /{map}              | 2 | stay in the folder
            --name a\\{map}            | 2 | stay in the folder
            --name C:{map}             | 2 | Windows
            --name {mapp}              | 2 | unknown field
            --name {map}.png           | 2 | no extension
            --name nul.{map}           | 1 | Windows reserves
            --name {graph}             | 1 | put {map}
            --format exr --target gltf | 2 | glTF cannot use EXR
            --format tga --target glb  | 2 | glTF cannot use TGA
            --format tga --depth 16    | 2 | always has 8 bits
            --saved                    | 1 | no saved export settings
            """)
    void wrongOptionsAreNamedAndWriteNothing(String options, int status, String message) {
        assertThat(run("", "render " + options, "-o", maps().toString())).isEqualTo(status);

        assertThat(err.toString()).contains(message);
        assertThat(folder.toFile().list()).containsExactly("g.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'format': 'jpg'                           | jpg
            'name': '../{map}'                        | stay in the folder
            'material': '../up'                       | contains a folder
            'target': 'gltf', 'format': 'exr'         | glTF cannot use EXR
            'packings': {'p': ['roughnes']}           | did you mean
            'packings': {'p': [0, 1]}                 | 1, 3 or 4 channels
            'packings': {'../p': [0]}                 | needs a name
            'packings': {'Rough': [0]}                | would share this file
            """)
    void wrongSavedSettingsStopOnlyWhatUsesThem(String keys, String message) {
        assertThat(run(keys, "render --saved")).isEqualTo(1);
        assertThat(err.toString()).contains(message);
        assertThat(folder.toFile().list()).containsExactly("g.json");
        assertThat(run(keys, "check")).isEqualTo(1);
        assertThat(run(keys, "render", "-o", maps().toString())).isZero();
    }

    @Test
    void exrMakesColourLinearAndLeavesDataAlone() {
        assertThat(run("", "render --node albedo", "-o", folder.resolve("a.exr").toString()))
                .isZero();
        assertThat(run("", "render --node rough", "-o", folder.resolve("r.exr").toString()))
                .isZero();

        Expect.color(ImageReader.read(folder.resolve("a.exr")), 0.033105, 0.132868, 0.318547, 1);
        Expect.color(ImageReader.read(folder.resolve("r.exr")), 0.2, 0.2, 0.2, 1);
    }

    @Test
    void savedSettingsAreUsedAndOtherOptionsWin() {
        String keys = "'folder': 'maps', 'format': 'tga', 'name': '{map}-{size}', 'width': 4,"
                + " 'packings': {'mix': ['color.b', 0.4, 'occlusion', '1 - rough']}";

        assertThat(run(keys, "check")).isZero();
        assertThat(run(keys, "render --saved")).isZero();
        assertThat(run(keys, "render --saved --format png --size 2")).isZero();

        assertThat(err.toString()).isEmpty();
        assertThat(written())
                .containsExactly(
                        "albedo-4.tga", "rough-4.tga", "mix-4.tga", "albedo-2.png", "rough-2.png", "mix-2.png");
        Expect.color(ImageReader.read(maps().resolve("mix-4.tga")), 0.6, 0.4, 1, 0.8);
    }

    @Test
    void aChangeIsReportedOnceItHasSettled() throws IOException {
        Path file = folder.resolve("late.png");
        FileWatch watch = new FileWatch();
        watch.add(List.of(file));
        assertThat(List.of(watch.poll(), watch.poll())).containsExactly(false, false);

        Files.writeString(file, "half");
        assertThat(watch.poll()).isFalse();
        Files.writeString(file, "the whole");

        assertThat(List.of(watch.poll(), watch.poll(), watch.poll())).containsExactly(false, true, false);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.MINUTES)
    void watchingFollowsImagesAndReferencesAndOutlivesAWrongFile() throws InterruptedException {
        Path photo = folder.resolve("photo.png");
        Path part = folder.resolve("part.json");
        Graphs.writePng(photo, Pictures.flat(2, 2, Rgba.WHITE));
        String partText = Graphs.text("{'id': 'i', 'type': 'image', 'params': {'path': 'photo.png'}},"
                + "{'id': 'o', 'type': 'output', 'inputs': {'image': 'i'}}");
        SafeFile.write(part, partText);
        String text = Graphs.text(NODES + ", {'id': 'p', 'type': 'file:part.json'},"
                + "{'id': 'used', 'type': 'output', 'inputs': {'image': 'p'}}");
        Path graph = folder.resolve("g.json");
        SafeFile.write(graph, text);
        Thread watcher = new Thread(() -> cli().run("render", graph.toString(), "--watch", "-o", maps().toString()));
        watcher.start();
        try {
            await(() -> written().size() == 3);
            String untouched = FileStamp.of(maps().resolve("g_albedo.png"));
            SafeFile.write(graph, text.substring(0, 40));
            await(() -> err.toString().contains("g.json"));
            SafeFile.write(graph, text.replace("#333333", "#ffffff"));
            await(() -> written().size() == 4);
            Graphs.writePng(photo, Pictures.flat(3, 3, Rgba.BLACK));
            await(() -> written().size() == 5);
            SafeFile.write(part, partText.replace("\"image\": \"i\"", "\"image\": \"gone\""));
            await(() -> err.toString().contains("gone"));

            assertThat(written().subList(3, 5)).containsExactly("g_rough.png", "g_used.png");
            assertThat(FileStamp.of(maps().resolve("g_albedo.png"))).isEqualTo(untouched);
            Expect.color(ImageReader.read(maps().resolve("g_used.png")), 0, 0, 0, 1);
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }

    private List<String> written() {
        return out.toString()
                .lines()
                .map(line -> Path.of(line).getFileName().toString())
                .toList();
    }

    private Path maps() {
        return folder.resolve("maps");
    }

    private Cli cli() {
        return new Cli(new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false), graphs -> 0);
    }

    private int run(String exportKeys, String words, String... more) {
        Path graph = folder.resolve("g.json");
        SafeFile.write(
                graph,
                exportKeys.isEmpty() ? Graphs.text(NODES) : Graphs.text(NODES, "'export': {" + exportKeys + "}"));
        return cli().run(Stream.of(Stream.of(words.split(" +")), Stream.of(graph.toString()), Stream.of(more))
                .flatMap(part -> part)
                .toArray(String[]::new));
    }
}
