package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.TilePane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.library.ShippedGraphs;
import patina.ui.Fx;

class PresetGalleryTest {
    @Test
    void aCategoryNarrowsTheGalleryAndASearchLooksInAllOfIt(@TempDir Path home) throws Exception {
        try (WindowRig rig = new WindowRig(home)) {
            assertThat(shown(rig)).isEqualTo(ShippedGraphs.PRESETS.names());
            rig.robot.write("zzz");
            assertThat(shown(rig)).isEmpty();

            Fx.await(
                    "the categories are read",
                    () -> rig.robot.lookup("Metal").tryQuery().isPresent());
            Fx.run(() -> rig.robot
                    .lookup("Metal")
                    .match(ToggleButton.class::isInstance)
                    .<ToggleButton>query()
                    .fire());
            assertThat(shown(rig))
                    .isNotEmpty()
                    .isEqualTo(ShippedGraphs.PRESETS.names().stream()
                            .filter(name -> ShippedGraphs.PRESETS
                                    .category(name)
                                    .orElseThrow()
                                    .equals("Metal"))
                            .toList());

            rig.robot.clickOn("#preset-search").write("Lights ni");
            assertThat(shown(rig)).containsExactly("night-lights");
            rig.robot.push(KeyCode.ENTER);
            assertThat(rig.stage.getTitle()).startsWith("night-lights");
        }
    }

    private static List<String> shown(WindowRig rig) {
        TilePane cards = rig.robot.lookup(".start-cards").query();
        return Fx.get(() -> cards.getChildren().stream()
                .map(Node::getId)
                .map(id -> id.substring("preset-".length()))
                .toList());
    }
}
