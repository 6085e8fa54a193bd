package patina.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.GroupDefinitions;
import patina.graph.edit.GroupEdits;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.json.Json;
import patina.library.GroupLibrary;
import patina.library.LibraryEntry;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.nodes.graph.StoreNode;
import patina.testing.Graphs;
import patina.testing.Pictures;

class DocumentTest {
    private static final Graph GRAPH = Graphs.of(
            "{'id': 'clouds', 'type': 'noise'}, {'id': 'soft', 'type': 'box-blur', 'inputs': {'image': 'clouds'}},"
                    + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'soft'}}");

    private final Document document = Document.untitled("test", GRAPH);

    @TempDir
    Path folder;

    @Test
    void aDragIsOneStepAndUndoingItLeavesNothingUnsaved() {
        for (int seed = 1; seed <= 5; seed++) {
            int value = seed;
            document.adjust("drag", "Seed", graph -> graph.withSeed(value));
        }
        document.endGesture();
        assertThat(document.isUnsaved()).isTrue();

        document.undo();
        assertThat(document.root()).isEqualTo(GRAPH);
        assertThat(document.isUnsaved()).isFalse();
        assertThat(document.undoLabel()).isEmpty();

        document.redo();
        assertThat(document.root().seed()).isEqualTo(5);
    }

    @Test
    void aDragThatIsCancelledOrComesBackLeavesNoStep() {
        document.adjust("drag", "Seed", graph -> graph.withSeed(1));
        document.adjust("drag", "Seed", graph -> graph.withSeed(0));
        assertThat(document.undoLabel()).isEmpty();

        document.adjust("drag", "Seed", graph -> graph.withSeed(2));
        document.cancelGesture();
        assertThat(document.root()).isEqualTo(GRAPH);
        assertThat(document.redoLabel()).isEmpty();
    }

    @Test
    void theNodeShownAndTheNodeEditedAreIndependent() {
        assertThat(document.shown()).contains(OutputPort.of("out"));
        document.select(List.of("soft"));
        assertThat(document.shown()).contains(OutputPort.of("soft"));

        document.pin(document.shown());
        document.select(List.of("clouds"));
        document.rename("soft", "haze");

        assertThat(document.shown()).contains(OutputPort.of("haze"));
        assertThat(document.edited().map(Node::id)).contains("clouds");
    }

    @Test
    void loadsFollowTheirStoreToItsNewName() {
        Document linked = Document.untitled(
                "test",
                Graphs.of("{'id': 'a', 'type': 'store', 'params': {'name': 'old'}},"
                        + "{'id': 'b', 'type': 'load', 'params': {'name': 'old'}}"));

        EditableValue.of(linked, "a", StoreNode.TYPE.name).set("new");

        assertThat(linked.root().node("b").value(LoadNode.TYPE.name)).isEqualTo("new");
    }

    @Test
    void anUnnamedOutputTakesTheNameOfItsRoleAndStaysSelected() {
        Document fresh = Document.untitled(
                "test",
                Graphs.of("{'id': 'output-2', 'type': 'output'}, {'id': 'mine', 'type': 'output'},"
                        + "{'id': 'normal', 'type': 'normal'}"));
        fresh.select(List.of("output-2"));

        EditableValue.of(fresh, "mine", OutputNode.TYPE.role).set(Role.COLOR);
        EditableValue.of(fresh, "output-2", OutputNode.TYPE.role).set(Role.NORMAL);

        assertThat(fresh.root().body().nodes()).containsOnlyKeys("mine", "normal", "normal-map");
        assertThat(fresh.selection()).containsExactly("normal");
        fresh.undo();
        assertThat(fresh.selection()).containsExactly("output-2");
    }

    @Test
    void saveAsKeepsPathsLeadingToTheSameFilesAlsoAfterAnUndo() throws IOException {
        Path first = Files.writeString(
                folder.resolve("g.json"), Graphs.text("{'id': 'p', 'type': 'image', 'params': {'path': 'img/a.png'}}"));
        Document opened = Document.open(first, graph -> graph);
        opened.edit("Seed", graph -> graph.withSeed(1));

        opened.saveAs(folder.resolve("deep/er/h.json"));
        opened.undo();

        assertThat(folder.resolve("deep/er/h.json")).content().contains("\"path\": \"../../img/a.png\"");
        assertThat(opened.root().node("p").params()).containsEntry("path", Json.of("../../img/a.png"));
        assertThat(opened.name()).isEqualTo("h");
    }

    @Test
    void aFailedSaveLeavesTheDocumentUnsavedAndWhereItWas() throws IOException {
        document.edit("Seed", graph -> graph.withSeed(1));
        Path blocked = Files.createFile(folder.resolve("file")).resolve("g.json");

        assertThatThrownBy(() -> document.saveAs(blocked)).isInstanceOf(FileException.class);

        assertThat(document.isUnsaved()).isTrue();
        assertThat(document.file()).isEmpty();
    }

    @Test
    void aFileChangedByAnotherIsNoticedButOneOnlyRewrittenIsNot() throws IOException {
        Path file = folder.resolve("g.json");
        document.saveAs(file);
        Files.writeString(file, Files.readString(file));
        assertThat(document.changedOnDisk()).isFalse();

        Files.writeString(file, Files.readString(file).replace("\"seed\": 0", "\"seed\": 1"));

        assertThat(document.changedOnDisk()).isTrue();
    }

    @Test
    void wiresOutsideFollowAGroupsPortsAsTheyAreRenamedAndRemoved() {
        document.edit("Group", graph -> GroupEdits.group(graph, Set.of("soft")).graph());
        document.goTo(List.of("group"));

        document.rename("image", "source");
        document.rename("result", "blurred");
        assertThat(document.root().node("group").inputs()).containsOnlyKeys("source");
        assertThat(Pictures.stepsApart(Graphs.render(document.root(), "out"), Graphs.render(GRAPH, "out")))
                .isZero();

        document.edit("Delete", graph -> graph.without(Set.of("source")));
        assertThat(document.root().node("group").inputs()).isEmpty();
    }

    @Test
    void aGroupCannotBePutInsideItselfAndGoesWithItsLastUse() {
        document.edit("Group", graph -> GroupEdits.group(graph, Set.of("soft")).graph());
        document.goTo(List.of("group"));
        assertThatThrownBy(() -> document.edit("Add", graph -> graph.with(Node.of("again", "group:group"))))
                .hasMessageContaining("contains itself");

        document.goTo(List.of());
        document.edit("Delete", graph -> graph.without(Set.of("group")));

        assertThat(document.root().groups()).isEmpty();
    }

    @Test
    void aGroupSavedToTheLibraryCanBeUsedInAnotherGraph() throws IOException {
        GroupLibrary library = new GroupLibrary(folder);
        Graph grouped = GroupDefinitions.renamed(
                GroupEdits.group(GRAPH, Set.of("clouds", "soft")).graph(), "group", "My-Haze");
        library.save(grouped, "my-haze", folder);
        Files.writeString(folder.resolve("damaged.json"), "{");
        List<String> trouble = new ArrayList<>();

        LibraryEntry entry = library.entries(trouble::add).stream()
                .filter(each -> each.type().name().equals("my-haze"))
                .findFirst()
                .orElseThrow();
        GroupDefinitions.Adopted adopted = GroupDefinitions.adopt(Graphs.of(""), entry.graph());

        Graph other = GraphReader.read(GraphWriter.write(adopted.graph().withBody(adopted.nodes())));
        assertThat(Pictures.stepsApart(Graphs.render(other, "my-haze"), Graphs.render(GRAPH, "out")))
                .isZero();
        assertThat(trouble).singleElement().asString().contains("damaged.json");
    }
}
