package patina.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.library.GroupLibrary;
import patina.library.LibraryEntry;
import patina.testing.Graphs;
import patina.ui.Fx;
import patina.ui.canvas.CanvasFixture;

class OwnGroupsTest extends CanvasFixture {
    @Test
    void aGroupShowsItsRenderAndAPresetItsPicture() {
        save("zz-red", "#ff0000");
        search("zz");
        assertThat(firstPicture().getImage().getPixelReader().getColor(9, 9)).isEqualTo(Color.RED);

        search("night lights");
        assertThat(firstPicture().getImage().getUrl()).endsWith("night-lights.png");
    }

    @Test
    void aGroupIsRenamedButNotOntoAnother() {
        save("zz-red", "#ff0000");
        save("taken", "#000000");
        search("zz");
        clickOn("#more-zz-red").clickOn("Rename…");
        enter("Taken");
        assertThat(own()).containsExactly("taken", "zz-red");

        keys(shortcut(), KeyCode.A);
        enter("New red");
        assertThat(own()).containsExactly("new-red", "taken");
    }

    @Test
    void aDeletedGroupComesBackWholeBesideANewOneOfItsName() throws Exception {
        save("zz-red", "#ff0000");
        Path groups = folder.resolve("groups");
        String text = Files.readString(groups.resolve("zz-red.json"));
        search("zz");
        clickOn("#more-zz-red").clickOn("Delete");
        assertThat(own()).isEmpty();

        save("zz-red", "#000000");
        clickOn("#deleted-groups").clickOn("Restore zz-red");

        assertThat(own()).containsExactly("zz-red", "zz-red-2");
        assertThat(groups.resolve("zz-red-2.json")).hasContent(text);
        assertThat(lookup("#deleted-groups").query().isVisible()).isFalse();
    }

    private void save(String name, String color) {
        Graph group = Graphs.of("{'id': 'f', 'type': 'flat', 'params': {'color': '" + color + "'}},"
                + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'f'}}");
        Fx.run(() -> host.session.library().save(Graph.EMPTY.withGroup(name, group.body()), name, folder));
    }

    private void search(String text) {
        Fx.run(() -> {
            lookup(".node-library > .text-field").<TextField>query().setText(text);
            panel.view().getScene().getRoot().applyCss();
            panel.view().getScene().getRoot().layout();
        });
    }

    private ImageView firstPicture() {
        String picture = ".node-library .list-cell:selected .library-picture > ImageView";
        Fx.await("the picture has arrived", () -> lookup(picture).tryQuery().isPresent());
        return lookup(picture).query();
    }

    private List<String> own() {
        GroupLibrary library = host.session.library();
        return Fx.get(() -> library.entries(problem -> {}).stream()
                .filter(entry -> entry.origin() == LibraryEntry.Origin.USER)
                .map(LibraryEntry::name)
                .toList());
    }
}
