package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.live.NodeStatus;
import patina.testing.Graphs;
import patina.ui.Fx;

class BackgroundTabsTest {
    @Test
    void ofSeveralRecoveredGraphsOnlyTheOneInFrontIsLaidOutAndRendered(@TempDir Path home) throws Exception {
        Path copies = Files.createDirectories(home.resolve("recovery"));
        for (String name : List.of("one", "two")) {
            Files.writeString(
                    copies.resolve("run_" + name + ".json"),
                    Graphs.text(
                            "{'id': 'n', 'type': 'flat'}",
                            "'_recovery': {'name': '" + name + "', 'file': '', 'folder': '.', 'checksum': '0'}"));
        }
        try (WindowRig rig = new WindowRig(home)) {
            rig.answer("Recover");
            TabPane tabs = rig.robot.lookup(".documents").query();
            Workspace behind = (Workspace) Fx.get(() -> tabs.getTabs().get(1).getUserData());
            awaitRender(rig);
            assertThat(Fx.get(() -> behind.session().renders().status("n"))).isEqualTo(NodeStatus.UNKNOWN);
            assertThat(Fx.get(() -> behind.panels().get(0).view().getScene())).isNull();

            Fx.run(() -> tabs.getSelectionModel().select(behind.tab()));
            awaitRender(rig);
            assertThat(Fx.get(() -> behind.session().renders().status("n"))).isNotEqualTo(NodeStatus.UNKNOWN);
        }
    }

    private static void awaitRender(WindowRig rig) {
        Fx.await(
                "the front tab is rendered",
                () -> !rig.window.session().orElseThrow().renders().isBusy());
    }
}
