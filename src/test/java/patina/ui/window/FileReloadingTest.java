package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.ui.Fx;

class FileReloadingTest {
    @TempDir
    Path folder;

    @Test
    void aDamagedFileIsToldAndAMendedOneReloadsUnasked() throws Exception {
        try (WindowRig rig = open()) {
            Files.writeString(file(), "{\"format\": 1,");
            rig.awaitText("not reloaded");
            assertThat(rig.graph()).isEqualTo(Graph.EMPTY);

            GraphFile.write(file(), Graph.EMPTY.withSeed(9));
            rig.awaitText("Reloaded wall");
            assertThat(rig.graph().seed()).isEqualTo(9);
            assertThat(rig.stage.getTitle()).doesNotContain("•");
            assertThat(Fx.get(rig.session().document()::changedOnDisk)).isFalse();
        }
    }

    @Test
    void unsavedEditsAreAskedAboutAndUndoBringsThemBack() throws Exception {
        try (WindowRig rig = open()) {
            Document document = rig.session().document();
            Fx.run(() -> document.edit("Seed", graph -> graph.withSeed(5)));
            GraphFile.write(file(), Graph.EMPTY.withSeed(8));
            rig.answer("Keep my edits");
            assertThat(rig.graph().seed()).isEqualTo(5);

            GraphFile.write(file(), Graph.EMPTY.withSeed(9));
            rig.answer("Reload");
            assertThat(rig.graph().seed()).isEqualTo(9);

            rig.shortcut(KeyCode.Z);
            assertThat(rig.graph().seed()).isEqualTo(5);
            assertThat(rig.stage.getTitle()).contains("•");
        }
    }

    private WindowRig open() throws Exception {
        GraphFile.write(file(), Graph.EMPTY);
        return new WindowRig(folder.resolve("home"), file());
    }

    private Path file() {
        return folder.resolve("wall.json");
    }
}
