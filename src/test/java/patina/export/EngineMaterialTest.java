package patina.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import patina.codec.ImageReader;
import patina.eval.Evaluator;
import patina.eval.GraphOutput;
import patina.eval.Plan;
import patina.file.FileException;
import patina.graph.Graph;
import patina.nodes.graph.Role;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Cancellation;

/** What an engine makes of the exported files, taken together. */
class EngineMaterialTest {
    private static final Graph SHARED_ROLES = Graphs.of("""
            {'id': 'dark', 'type': 'flat', 'params': {'color': '#102030'}}, {'id': 'clouds', 'type': 'noise'},
            {'id': 'a', 'type': 'output', 'inputs': {'image': 'clouds'}, 'params': {'role': 'color'}},
            {'id': 'color', 'type': 'output', 'inputs': {'image': 'dark'}, 'params': {'role': 'color'}},
            {'id': 'h1', 'type': 'output', 'inputs': {'image': 'dark'}, 'params': {'role': 'height'}},
            {'id': 'h2', 'type': 'output', 'inputs': {'image': 'clouds'}, 'params': {'role': 'height'}},
            {'id': 'ids', 'type': 'output', 'inputs': {'image': 'clouds'}}
            """);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(value = Target.class, names = "GLB", mode = EnumSource.Mode.EXCLUDE)
    void levelGroundIsOneColourInEveryConventionAndUnderDither(Target target) {
        for (String convention : List.of("opengl", "directx")) {
            for (String source : List.of("computed", "painted")) {
                for (boolean dither : List.of(false, true)) {
                    Graph graph = Graphs.of("""
                            {'id': 'ground', 'type': 'flat'},
                            {'id': 'computed', 'type': 'normal', 'inputs': {'height': 'ground'}},
                            {'id': 'painted', 'type': 'flat', 'params': {'color': '#8080ff'}},
                            {'id': 'normal', 'type': 'output', 'inputs': {'image': '%s'},
                             'params': {'role': 'normal', 'convention': '%s', 'normalize': %s}}
                            """.formatted(source, convention, dither));
                    export(render(graph), target, dither);
                    assertThat(colours("normal"))
                            .as("%s %s, dither %s", source, convention, dither)
                            .containsExactly(List.of(128, 128, 255));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "noise, 0.5, opengl, 96, 96",
        "noise, 3, directx, 120, 60",
        "noise, -1, opengl, 50, 100",
        "stripes, 12, opengl, 256, 32"
    })
    void godotsHeightScaleIsTheDepthThatTheNormalsWereMadeWith(
            String source, float strength, String convention, int width, int height) throws IOException {
        Graph graph = Graphs.of("""
                {'id': 'source', 'type': '%s'},
                {'id': 'ground', 'type': 'gaussian-blur', 'inputs': {'image': 'source'}, 'params': {'sigma': 0.01}},
                {'id': 'n', 'type': 'normal', 'inputs': {'height': 'ground'},
                 'params': {'strength': %s, 'convention': '%s'}},
                {'id': 'normal', 'type': 'output', 'inputs': {'image': 'n'},
                 'params': {'role': 'normal', 'convention': '%3$s'}},
                {'id': 'height', 'type': 'output', 'inputs': {'image': 'ground'}, 'params': {'role': 'height'}}
                """.formatted(source, strength, convention));
        export(render(graph.withSize(new Size(width, height))), Target.GODOT, false);
        String scale = Files.readString(folder.resolve("g.tres")).replaceAll("(?s).*heightmap_scale = (\\S+).*", "$1");
        // A strength of 1 is a fiftieth of the width, and Godot counts in hundredths.
        assertThat(Float.parseFloat(scale) / strength).isCloseTo(2, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, OPAQUE, ''",
        "0.999, 1, OPAQUE, ''",
        "0, 1, MASK, transparency = 2",
        "0.001, 0.999, MASK, transparency = 2",
        "0.99, 1, BLEND, transparency = 4",
        "0, 0.5, BLEND, transparency = 4"
    })
    void onlySoftAlphaIsBlended(float left, float right, String gltf, String godot) throws IOException {
        short[] alpha = {Samples.fromFloat(left), Samples.fromFloat(right)};
        Size size = new Size(2, 1);
        for (RenderedOutput output : List.of(
                new RenderedOutput("a", Role.OPACITY, NormalConvention.OPENGL, Texture.of(size, alpha)),
                new RenderedOutput("a", Role.COLOR, NormalConvention.OPENGL, Texture.of(size, new short[2], alpha)))) {
            export(List.of(output), Target.GLTF, false);
            export(List.of(output), Target.GODOT, false);
            assertThat(folder.resolve("g.gltf")).content().contains("\"alphaMode\": \"" + gltf + "\"");
            assertThat(Files.readAllLines(folder.resolve("g.tres")))
                    .filteredOn(line -> line.startsWith("transparency"))
                    .isEqualTo(godot.lines().toList());
        }
    }

    @Test
    void theOutputsChosenForThePreviewAreThoseThatAnExportUses() {
        assertThat(Plan.of(SHARED_ROLES, folder).outputs().byRole().values())
                .extracting(GraphOutput::name)
                .containsExactly("color", "h1");
        export(render(SHARED_ROLES), Target.UNREAL, false);
        assertThat(colours("color")).containsExactly(List.of(0x10, 0x20, 0x30));
        assertThat(colours("height")).hasSize(1);
        assertThat(Plan.of(SHARED_ROLES, folder).outputs().passedOver())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"a\"").endsWith("uses \"color\""),
                        second -> assertThat(second).contains("\"h2\"").endsWith("uses \"h1\""));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void theFilesAreKnownBeforeAnythingIsRendered(Target target) {
        assertThat(Exporter.filesFor(Plan.of(SHARED_ROLES, folder).outputs(), settings(target, false), NodeRig.WORKERS))
                .isEqualTo(export(render(SHARED_ROLES), target, false));
    }

    @Test
    void aCancelledOrRefusedExportChangesNoFile() throws IOException {
        Path first = Files.writeString(folder.resolve("g_color.png"), "old");
        List<RenderedOutput> outputs = render(SHARED_ROLES);
        Cancellation stop = new Cancellation();
        assertThatThrownBy(() -> Exporter.write(
                        outputs,
                        settings(Target.GODOT, false),
                        Set.of(),
                        false,
                        NodeRig.WORKERS.until(stop),
                        share -> stop.cancel()))
                .isInstanceOf(CancellationException.class);
        Files.createDirectory(folder.resolve("g.tres"));
        assertThatThrownBy(() -> export(outputs, Target.GODOT, false))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("g.tres");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g_color.png", "g.tres");
    }

    private List<RenderedOutput> render(Graph graph) {
        return OutputRenderer.render(
                Plan.of(graph, folder),
                Evaluator.oneOff(),
                new RenderContext(graph.size(), NodeRig.WORKERS),
                share -> {});
    }

    private List<Path> export(List<RenderedOutput> outputs, Target target, boolean dither) {
        return Exporter.write(outputs, settings(target, dither), Set.of(), false, NodeRig.WORKERS, share -> {});
    }

    private ExportSettings settings(Target target, boolean dither) {
        return new ExportSettings(folder, "g", target, OptionalInt.empty(), dither);
    }

    private Set<List<Integer>> colours(String suffix) {
        Texture picture = ImageReader.read(folder.resolve("g_" + suffix + ".png"));
        Set<List<Integer>> colours = new HashSet<>();
        for (int i = 0; i < picture.size().pixels(); i++) {
            int at = i;
            colours.add(picture.planes().stream()
                    .map(plane -> Samples.toRange(plane[at], 255))
                    .toList());
        }
        return colours;
    }
}
