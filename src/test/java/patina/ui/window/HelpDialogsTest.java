package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.graph.io.GraphFile;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;

/** The search for commands, the page of shortcuts, and the status bar's messages. */
class HelpDialogsTest {
    private WindowRig rig;

    @BeforeEach
    void open(@TempDir Path folder) throws TimeoutException {
        GraphFile.write(
                folder.resolve("graph.json"),
                Graphs.of("{'id': 'n', 'type': 'flat'}").withSize(Size.square(8)));
        rig = new WindowRig(folder.resolve("home"), folder.resolve("graph.json"));
    }

    @AfterEach
    void close() {
        rig.close();
    }

    private List<Label> labels(String query) {
        return Fx.get(() -> {
            rig.stage.getScene().getRoot().applyCss();
            rig.stage.getScene().getRoot().layout();
            return rig.stage.getScene().getRoot().lookupAll(query).stream()
                    .map(Label.class::cast)
                    .toList();
        });
    }

    @Test
    void theSearchShowsACommandsKeyAndRunsItUnlessItIsDisabled() {
        rig.shortcut(KeyCode.K);
        rig.robot.write("redo", 0).type(KeyCode.ENTER);
        assertThat(labels(".modal-title")).hasSize(1);
        rig.robot.eraseText(4).write("seed roll", 0);
        assertThat(labels("#command-matches .shortcuts-key"))
                .extracting(Label::getText)
                .contains("F5");
        rig.robot.type(KeyCode.ENTER);
        assertThat(rig.graph().seed()).isNotZero();
        assertThat(labels(".modal-title")).isEmpty();
    }

    @Test
    void thePageOfShortcutsCutsNoText() {
        rig.robot.type(KeyCode.F1);
        List<Label> all = labels(".shortcuts .label");
        assertThat(all).isNotEmpty();
        Fx.run(() -> assertThat(all).allMatch(label -> label.getWidth() >= label.prefWidth(-1)));
    }

    @Test
    void aRefusalIsRedAndOtherNewsIsGreen() {
        Fx.run(() -> rig.window.refuse("No"));
        Color refusal = (Color) labels(".status-message").get(0).getTextFill();
        assertThat(refusal.getRed()).isGreaterThan(refusal.getGreen());
        Fx.run(() -> rig.window.tell("Saved"));
        Color news = (Color) labels(".status-message").get(0).getTextFill();
        assertThat(news.getGreen()).isGreaterThan(news.getRed());
    }
}
