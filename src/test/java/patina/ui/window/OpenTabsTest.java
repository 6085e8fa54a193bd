package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.library.ShippedGraphs;
import patina.ui.Fx;
import patina.user.Settings;

class OpenTabsTest {
    @TempDir
    Path folder;

    @Test
    void tabsReturnInOrderWithTheSameOneInFrontAndAMissingFileIsTold() throws Exception {
        try (WindowRig rig = new WindowRig(home(), graph("a"), graph("gone"), graph("b"), graph("c"), graph("shut"))) {
            rig.shortcut(KeyCode.W);
            Fx.run(() -> rig.window.open(folder.resolve("b.json")));
        }
        Files.delete(folder.resolve("gone.json"));

        try (WindowRig rig = new WindowRig(home())) {
            assertThat(tabs(rig)).containsExactly("Start", "a", "b", "c");
            assertThat(rig.stage.getTitle()).startsWith("b ");
            rig.awaitText("gone.json");
        }
    }

    @Test
    void aNamedGraphOpensAloneAndIsNotedBeforeTheWindowCloses() throws Exception {
        settings().setTexts(SettingKeys.OPEN_TABS, List.of(graph("a").toString()));
        Path named = graph("b");
        try (WindowRig rig = new WindowRig(home(), named)) {
            assertThat(tabs(rig)).containsExactly("Start", "b");
            assertThat(settings().texts(SettingKeys.OPEN_TABS)).containsExactly(named.toString());
        }
    }

    @Test
    void aPresetReturnsBehindTheGalleryAndBadEntriesAreSkipped() throws Exception {
        String preset = ShippedGraphs.PRESETS.names().get(0);
        settings().setTexts(SettingKeys.OPEN_TABS, List.of("preset:no-such", "a\0b", "preset:" + preset));
        try (WindowRig rig = new WindowRig(home())) {
            assertThat(tabs(rig)).containsExactly("Start", preset);
            assertThat(Fx.get(rig.window::session)).isEmpty();
        }
        assertThat(settings().texts(SettingKeys.OPEN_TABS)).containsExactly("preset:" + preset);
    }

    @Test
    void recoveredWorkTakesThePlaceOfItsFilesTab() throws Exception {
        Path file = graph("a");
        settings()
                .setTexts(
                        SettingKeys.OPEN_TABS,
                        List.of(file.toString(), graph("b").toString()));
        Json note = Json.object()
                .with("name", "a")
                .with("file", file.toString())
                .with("folder", folder.toString())
                .with(
                        "checksum",
                        Long.toHexString(
                                Document.open(file, graph -> graph).location().checksum()));
        Graph lost = Graph.EMPTY.withSeed(7);
        GraphFile.write(
                home().resolve("recovery/run_1.json"), lost.withBody(lost.body().withExtra(Map.of("_recovery", note))));

        try (WindowRig rig = new WindowRig(home())) {
            rig.answer("Recover");

            assertThat(tabs(rig)).containsExactly("Start", "a •", "b");
            assertThat(rig.graph()).isEqualTo(lost);
        }
    }

    private Path home() {
        return folder.resolve("home");
    }

    private Settings settings() {
        return new Settings(home().resolve("settings.json"), warning -> {});
    }

    private Path graph(String name) {
        Path file = folder.resolve(name + ".json");
        GraphFile.write(file, Graph.EMPTY);
        return file;
    }

    private static List<String> tabs(WindowRig rig) {
        TabPane tabs = rig.robot.lookup(".documents").query();
        return Fx.get(() -> tabs.getTabs().stream().map(Tab::getText).toList());
    }
}
