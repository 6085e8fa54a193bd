package patina.user;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.io.GraphFile;
import patina.library.GroupLibrary;
import patina.library.LibraryEntry;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.ReleasedUserFolder;
import patina.texture.Point;

/** The library group and the unsaved work that the first release stored open whole. */
class ReleasedWorkTest {
    private final List<String> errors = new ArrayList<>();
    private UserFolder folder;
    private Path wall;

    @BeforeEach
    void copy(@TempDir Path home) throws IOException {
        folder = ReleasedUserFolder.copyInto(home);
        wall = home.resolve("textures/wall.json");
    }

    /** It was saved from the wall's group of that name, after an image node had been added. */
    @Test
    void aLibraryGroupKeepsItsNodesParametersInnerGroupAndImage() {
        Graph source = GraphFile.read(wall);
        Graph library = new GroupLibrary(folder.groups())
                .entries(errors::add).stream()
                        .map(LibraryEntry::graph)
                        .filter(graph -> graph.groups().containsKey("weather"))
                        .findFirst()
                        .orElseThrow();
        Graph group = library.withBody(library.groups().get("weather"));
        assertThat(errors).isEmpty();
        assertThat(group.without(Set.of("photo")).body())
                .isEqualTo(source.groups().get("weather"));
        assertThat(library.groups()).containsEntry("soften", source.groups().get("soften"));
        Expect.same(
                Graphs.render(group.withSize(source.size()), "photo"),
                Graphs.render(source, "photo", wall.getParent()),
                0);
    }

    /** One is a new graph with a node added, and the other the wall with its seed changed. */
    @Test
    void unsavedGraphsAreRecoveredWithTheirEditsAndTheirFiles() {
        try (Recovery recovery = new Recovery(folder.recovery(), errors::add)) {
            List<Document> found = recovery.lost().stream()
                    .map(Recovery.Lost::document)
                    .sorted(Comparator.comparing(Document::name))
                    .toList();
            assertThat(errors).isEmpty();
            assertThat(found).allMatch(Document::isUnsaved).noneMatch(Document::changedOnDisk);
            assertThat(found).extracting(Document::name).containsExactly("Untitled", "wall");
            assertThat(found.get(0).file()).isEmpty();
            assertThat(found.get(0).root())
                    .isEqualTo(Graph.EMPTY.with(Node.of("clouds", "noise").movedTo(new Point(40, 80))));
            assertThat(found.get(1).file()).contains(wall);
            assertThat(found.get(1).folder()).isEqualTo(wall.getParent());
            assertThat(found.get(1).root()).isEqualTo(GraphFile.read(wall).withSeed(8));
        }
    }
}
