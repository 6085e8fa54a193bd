package patina.graph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.eval.Plan;
import patina.eval.Source;
import patina.eval.Step;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.json.Json;

class ReferencedGraphsTest {
    private Path folder;

    @BeforeEach
    void useARealFolder(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
    }

    private Path write(String name, String fields) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, ("{'format': 1, " + fields + "}").replace('\'', '"'));
    }

    /** A graph that hands on the picture of one node. */
    private Path using(String name, String type) throws IOException {
        return write(name, nodes(type, "{}"));
    }

    private static String nodes(String type, String params) {
        return "'nodes': [{'id': 'use', 'type': '" + type + "', 'params': " + params + "},"
                + " {'id': 'out', 'type': 'output', 'inputs': {'image': 'use'}}]";
    }

    private static Plan plan(Path file) {
        return Plan.of(GraphFile.read(file), file.getParent());
    }

    private static Step stepOf(Path file) {
        return ((Source.Computed) plan(file).source(OutputPort.of("use"))).step();
    }

    private static String problem(Path file) {
        return plan(file).problems().get(0).toString();
    }

    @Test
    void aReferenceComputesWhatItsGraphDoesWithTheValuesOfItsNode() throws IOException {
        write("Parts/Soft.json", "'params': [{'name': 'grain', 'targets': ['use.seed']}], " + nodes("noise", "{}"));
        Path user = write("a.json", nodes("FILE:Parts/Soft.json", "{'grain': 7}"));

        assertThat(stepOf(user).digest())
                .isEqualTo(
                        stepOf(write("b.json", nodes("noise", "{'seed': 7}"))).digest());
        assertThat(GraphWriter.write(GraphFile.read(user))).contains("\"file:Parts/Soft.json\"");
    }

    @Test
    void aReferencedGraphKeepsItsOwnGroupsImagesAndReferences() throws IOException {
        Path leaf = write("parts/deep/leaf.json", nodes("image", "{'path': 'leaf.png'}"));
        Path moss = write(
                "parts/moss.json",
                nodes("group:g", "{}") + ", 'groups': {'g': {" + nodes("file:deep/leaf.json", "{}") + "}}");
        Path user = write(
                "a.json", nodes("file:parts/moss.json", "{}") + ", 'groups': {'g': {" + nodes("noise", "{}") + "}}");
        Path image = leaf.resolveSibling("leaf.png");

        assertThat(stepOf(user).value("path")).contains(Json.of(image.toString().replace('\\', '/')));
        assertThat(GraphPaths.files(GraphFile.read(user), folder)).containsExactlyInAnyOrder(moss, leaf, image);
    }

    @Test
    void aMissingFileAndACycleNameTheChain() throws IOException {
        Path first = using("a.json", "file:sub/b.json");
        using("sub/b.json", "file:c.json");
        assertThat(problem(first)).contains("file:sub/b.json -> file:c.json: ", "no such file");

        using("sub/c.json", "file:../a.json");
        assertThat(problem(first))
                .contains("file:sub/b.json -> file:c.json -> file:../a.json -> file:sub/b.json", "cycle");
    }

    @Test
    void theLimitsHoldAcrossFiles() throws IOException {
        using("deep0.json", "noise");
        using("wide0.json", "noise");
        for (int i = 1; i <= 65; i++) {
            using("deep" + i + ".json", "file:deep" + (i - 1) + ".json");
            String use = "'type': 'file:wide" + (i - 1) + ".json'}";
            write("wide" + i + ".json", "'nodes': [{'id': 'a', " + use + ", {'id': 'b', " + use + "]");
        }
        assertThat(plan(folder.resolve("deep64.json")).problems()).isEmpty();
        assertThat(problem(folder.resolve("deep65.json"))).contains("deeper than the limit of 64");
        assertThat(problem(folder.resolve("wide40.json"))).contains("more nodes than the limit");
    }

    @Test
    void aShippedGroupIsATypeAndItsPlainNameSuggestsIt() throws IOException {
        assertThat(plan(using("a.json", "Library:Grunge")).problems()).isEmpty();
        assertThat(problem(using("a.json", "grunge"))).contains("did you mean \"library:grunge\"");
        assertThat(problem(using("a.json", "library:grunje"))).contains("did you mean \"grunge\"");
    }

    @Test
    void aMovedGraphRefersToTheSameFilesEvenIfTheyAreMissing() throws IOException {
        Graph graph = GraphFile.read(using("a.json", "file:parts/Gone.json"));

        assertThat(GraphPaths.moved(graph, folder, folder.resolve("other"))
                        .node("use")
                        .type())
                .isEqualTo("file:../parts/Gone.json");
    }

    @Test
    void anAnswerStaysWhileTheFileChangesComesOrGoes() throws IOException {
        ReferencedGraphs before = ReferencedGraphs.in(folder);
        assertThat(before.definition("file:a.json")).isEmpty();
        assertThat(before.changedOnDisk()).isFalse();
        using("a.json", "noise");
        ReferencedGraphs between = ReferencedGraphs.in(folder);
        assertThat(between.definition("file:a.json")).isPresent();
        assertThat(between.changedOnDisk()).isFalse();
        using("a.json", "cells");

        assertThat(List.of(before, between)).allMatch(ReferencedGraphs::changedOnDisk);
        assertThat(before.definition("file:a.json")).isEmpty();
        assertThat(between.graph("file:a.json").node("use").type()).isEqualTo("noise");
    }
}
