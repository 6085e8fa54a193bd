package patina.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.eval.Evaluator;
import patina.eval.GraphOutput;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.eval.RenderException;
import patina.graph.OutputPort;
import patina.nodes.graph.Role;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;

/** An output that is given a material. */
class MaterialExportTest {
    private static final String PARTS = """
            {'id': 'red', 'type': 'flat', 'params': {'color': '#ff0000'}},
            {'id': 'bumps', 'type': 'noise'},
            {'id': 'slopes', 'type': 'normal', 'inputs': {'height': 'bumps'}},
            {'id': 'stone', 'type': 'material', 'params': {'depth': 0.055},
             'inputs': {'color': 'red', 'height': 'bumps', 'normal': 'slopes', 'occlusion': 'bumps'}},
            {'id': 'lamp', 'type': 'material', 'inputs': {'emission': 'red'}},
            """;

    private static final String WHOLE = "{'id': 'material', 'type': 'output', 'inputs': {'image': 'stone'}}";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(Target.class)
    void writesThePicturesThatOneOutputForEachMapWould(Target target) throws IOException {
        List<Path> whole = export(plan(WHOLE), target, "whole");
        Plan apart = plan("""
                {'id': 'color', 'type': 'output', 'inputs': {'image': 'red'}, 'params': {'role': 'color'}},
                {'id': 'height', 'type': 'output', 'inputs': {'image': 'bumps'}, 'params': {'role': 'height'}},
                {'id': 'normal', 'type': 'output', 'inputs': {'image': 'slopes'}, 'params': {'role': 'normal'}},
                {'id': 'occlusion', 'type': 'output', 'inputs': {'image': 'bumps'},
                 'params': {'role': 'occlusion'}}""");
        List<Path> separate = export(apart, target, "separate");
        assertThat(names(whole)).containsExactlyInAnyOrderElementsOf(names(separate));
        for (Path file : whole) {
            if (file.toString().endsWith(".png")) {
                assertThat(file)
                        .hasSameBinaryContentAs(folder.resolve("separate").resolve(file.getFileName()));
            }
        }
    }

    @Test
    void godotGetsTheMaterialsDepthWhateverItsNormalImplies() throws IOException {
        export(plan(WHOLE), Target.GODOT, "out");
        assertThat(Files.readString(folder.resolve("out/g.tres"))).contains("heightmap_scale = 5.500");
    }

    @Test
    void anOutputNamedAfterARoleKeepsItsFileAndItsPlace() {
        Plan plan = plan(WHOLE + """
                , {'id': 'color', 'type': 'output', 'inputs': {'image': 'bumps'}, 'params': {'role': 'color'}}""");
        assertThat(names(export(plan, Target.PLAIN, "out"))).contains("g_color.png", "g_material_color.png");
        assertThat(plan.outputs().byRole().get(Role.COLOR).node().id()).isEqualTo("color");
        assertThat(plan.problems()).singleElement().asString().contains("\"material\"", "\"material_color\"");
        assertThat(plan.outputs().passedOver()).singleElement().asString().endsWith("uses \"color\"");
    }

    @Test
    void aSecondMaterialIsWrittenBesideTheFirstAndLendsItNothing() throws IOException {
        Plan plan = plan(WHOLE + ", {'id': 'a', 'type': 'output', 'inputs': {'image': 'lamp'}}");
        assertThat(names(export(plan, Target.GODOT, "out")))
                .contains("g_color.png", "g_a_emission.png")
                .doesNotContain("g_emission.png");
        assertThat(Files.readString(folder.resolve("out/g.tres"))).doesNotContain("emission");
        assertThat(plan.problems()).singleElement().asString().startsWith("node \"a\"");
    }

    @Test
    void oneNodeGivesItsMapsUnderItsOwnNameUnlessItIsAnOutput() {
        Plan plan = plan(WHOLE);
        assertThat(GraphOutputs.ofPort(plan, OutputPort.of("lamp")).all())
                .extracting(GraphOutput::name)
                .containsExactly("lamp_emission");
        assertThat(GraphOutputs.ofPort(plan, OutputPort.of("material")).all())
                .extracting(GraphOutput::name)
                .containsExactly("color", "normal", "height", "occlusion");
    }

    @Test
    void aMaterialThatIsEmptyOrUnfinishedSaysSo() {
        String output = ", {'id': 'out', 'type': 'output', 'inputs': {'image': 'm'}}";
        assertThatThrownBy(() -> export(plan("{'id': 'm', 'type': 'material'}" + output), Target.PLAIN, "out"))
                .isInstanceOf(RenderException.class)
                .hasMessageContaining("the material has no map");
        Plan unfinished = plan("{'id': 'm', 'type': 'material-blend', 'inputs': {'base': 'stone'}}" + output);
        assertThat(unfinished.outputs().byRole()).containsOnlyKeys(Role.COLOR);
        assertThatThrownBy(() -> export(unfinished, Target.GLTF, "out")).hasMessageContaining("input \"layer\"");
    }

    private Plan plan(String nodes) {
        return Plan.of(Graphs.of(PARTS + nodes), folder);
    }

    private List<Path> export(Plan plan, Target target, String into) {
        RenderContext context = new RenderContext(plan.graph().size(), NodeRig.WORKERS);
        ExportSettings settings = new ExportSettings(folder.resolve(into), "g", target, OptionalInt.empty(), false);
        List<RenderedOutput> outputs = OutputRenderer.render(plan, Evaluator.oneOff(), context, share -> {});
        List<Path> foreseen = Exporter.filesFor(plan.outputs(), settings, NodeRig.WORKERS);
        List<Path> files = Exporter.write(outputs, settings, Set.of(), false, NodeRig.WORKERS, share -> {});
        assertThat(foreseen).isEqualTo(files);
        return files;
    }

    private static List<String> names(List<Path> files) {
        return files.stream().map(file -> file.getFileName().toString()).toList();
    }
}
