package patina.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.library.GroupLibrary;
import patina.library.ShippedGraphs;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.PlacedGraphs;

class GroupSavingTest {
    private final Document document = Document.untitled(
            "test", PlacedGraphs.of("wall bricks 0 0", "dark invert 160 0 image=wall", "out output 320 0 image=dark"));
    private final SelectionEdits editing = new SelectionEdits(document, new Selection(document));

    private GroupSaving grouped(Path folder) {
        document.select(List.of("wall", "dark"));
        editing.group();
        return saving(folder, "group");
    }

    private GroupSaving saving(Path folder, String id) {
        return new GroupSaving(document, new GroupLibrary(folder), id);
    }

    @Test
    void theProposedNameSaysWhatTheGroupIsAndIsFree(@TempDir Path folder) throws IOException {
        assertThat(grouped(folder).proposedName()).isEqualTo("wall-dark");
        Files.writeString(folder.resolve("Wall dark.json"), "");
        assertThat(saving(folder, "group").proposedName()).isEqualTo("wall-dark-2");

        String shipped = ShippedGraphs.GROUPS.names().get(0);
        document.rename("group", shipped);
        assertThat(saving(folder, shipped).proposedName()).isEqualTo(shipped + "-2");
    }

    @Test
    void everyGroupThatIsReplacedIsKeptAndNoLongerOffered(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("Old Wall.json");
        Files.writeString(file, "the first");
        Path first = grouped(folder).saveAs("old-wall").orElseThrow();
        String saved = Files.readString(file);
        Path second = saving(folder, "group").saveAs("old-wall").orElseThrow();

        assertThat(first).hasContent("the first");
        assertThat(second).hasContent(saved);
        assertThat(GraphFile.read(file).body().nodes()).containsKeys("wall", "dark");
        assertThat(new GroupLibrary(folder).entries(trouble -> {}))
                .hasSize(ShippedGraphs.GROUPS.names().size() + 1);
    }

    @Test
    void nothingIsReplacedIfNoCopyCanBeKept(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mine.json"), "the first");
        Files.writeString(folder.resolve("replaced"), "in the way");
        GroupSaving saving = grouped(folder);
        Graph before = document.root();

        assertThatThrownBy(() -> saving.saveAs("mine")).isInstanceOf(FileException.class);

        assertThat(folder.resolve("mine.json")).hasContent("the first");
        assertThat(document.root()).isEqualTo(before);
    }

    @Test
    void aNewNameGivenInsideAnotherGroupReachesTheUsesOutside(@TempDir Path folder) {
        grouped(folder);
        editing.duplicate();
        editing.group();
        Graph before = document.root();
        document.goTo(List.copyOf(document.selection()));

        assertThat(saving(folder, "group-2").saveAs("masonry")).isEmpty();

        assertThat(document.root().node("group").type()).isEqualTo("group:masonry");
        assertThat(Graphs.problems(document.root())).isEmpty();
        Expect.same(Graphs.render(document.root(), "out"), Graphs.render(before, "out"), 0);
    }
}
