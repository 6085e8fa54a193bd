package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.canvas.GraphPanel;
import patina.ui.canvas.ScreenPoints;
import patina.ui.command.Command;

/** In the whole window, where the canvas's commands compete for the keys. */
class FocusedKeysTest {
    private static final Graph NODES = Graphs.of(
                    "{'id': 'path', 'type': 'path', 'params': {'points': [[0.2, 0.2], [0.8, 0.2], [0.5, 0.8]]}},"
                            + "{'id': 'ramp', 'type': 'gradient-map', 'inputs': {'image': 'path'}, 'params':"
                            + " {'gradient': {'stops': [[0, '#000000'], [0.5, '#ff0000'], [1, '#00ff00']]}}},"
                            + "{'id': 'curve', 'type': 'curve', 'inputs': {'image': 'path'}, 'params':"
                            + " {'curve': {'points': [[0, 0], [0.5, 0.5], [1, 0.5]]}}},"
                            + "{'id': 'mix', 'type': 'blend', 'inputs': {'base': 'path', 'layer': 'ramp'}}")
            .withSize(Size.square(16));

    private WindowRig rig;
    private Document document;

    @BeforeEach
    void open(@TempDir Path folder) throws TimeoutException {
        GraphFile.write(folder.resolve("graph.json"), NODES);
        rig = new WindowRig(folder.resolve("home"), folder.resolve("graph.json"));
        document = rig.session().document();
    }

    @AfterEach
    void close() {
        rig.close();
    }

    private void select(String id) {
        Fx.run(() -> document.select(List.of(id)));
    }

    private void click(String query) {
        Fx.await(query + " is there", () -> rig.stage.getScene().lookup(query) != null);
        clickAt(Fx.get(() -> {
            rig.stage.getScene().getRoot().applyCss();
            rig.stage.getScene().getRoot().layout();
            Node node = rig.stage.getScene().lookup(query);
            return node.localToScreen(
                    node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
        }));
    }

    private void clickAt(Point2D place) {
        Fx.run(() -> new Robot().mouseMove(place));
        Fx.run(() -> new Robot().mouseClick(MouseButton.PRIMARY));
        WaitForAsyncUtils.waitForFxEvents(2);
    }

    private List<MenuItem> fileMenu() {
        MenuBar bar = rig.robot.lookup(".menu-bar").query();
        return Fx.get(() -> {
            Menu file = bar.getMenus().get(0);
            file.getOnShowing().handle(null);
            return List.copyOf(file.getItems());
        });
    }

    private String stored(String node, String param) {
        return String.valueOf(rig.graph().node(node).params().get(param));
    }

    @Test
    void deleteRemovesTheSelectedStopOrPointAndNeverTheNode() {
        select("ramp");
        click("#param-gradient-stop-1");
        click("#param-gradient-hex");
        rig.robot.type(KeyCode.ENTER, KeyCode.DELETE);
        assertThat(stored("ramp", "gradient")).contains("#000000", "#00ff00").doesNotContain("#ff0000");
        rig.robot.type(KeyCode.BACK_SPACE, KeyCode.DELETE);
        assertThat(stored("ramp", "gradient")).contains("#000000").doesNotContain("#00ff00");

        select("curve");
        click("#param-curve-plot");
        rig.robot.type(KeyCode.UP);
        assertThat(stored("curve", "curve")).contains("[0.5, 0.51]");
        rig.robot.type(KeyCode.DELETE);
        assertThat(stored("curve", "curve")).contains("[[0, 0], [1, 0.5]]");

        clickAt(Fx.get(() -> new ScreenPoints(rig.window.panel(GraphPanel.class).orElseThrow()).node("curve")));
        rig.robot.type(KeyCode.DELETE);
        assertThat(rig.graph().find("curve")).isEmpty();
    }

    @Test
    void deleteAfterAClickOnBlankInspectorSpaceRemovesNothing() {
        select("ramp");
        Graph before = rig.graph();
        click("#node-summary");
        rig.robot.type(KeyCode.DELETE, KeyCode.BACK_SPACE);
        assertThat(rig.graph()).isEqualTo(before);

        click("#param-gradient-stop-1");
        clickAt(Fx.get(() -> rig.stage.getScene().lookup("#inspector").localToScreen(3, 3)));
        rig.robot.type(KeyCode.DELETE).push(KeyCode.SHIFT, KeyCode.DELETE);
        assertThat(rig.graph()).isEqualTo(before);

        rig.robot.type(KeyCode.SPACE).write("invert", 0).type(KeyCode.ENTER);
        assertThat(rig.graph().find("invert")).isPresent();
        rig.robot.type(KeyCode.DELETE);
        assertThat(rig.graph().find("invert")).isEmpty();
    }

    @Test
    void keysSearchOneListOfCommandsAndOnlyTheFileMenuLooksForRecentFiles() throws IOException {
        Path file = Fx.get(document::file).orElseThrow();
        List<Command> commands = Fx.get(rig.window::commands);
        rig.robot.type(KeyCode.F4);
        assertThat(Fx.get(rig.window::commands)).isSameAs(commands);
        assertThat(commands).extracting(Command::label).doesNotContain(file.toString());

        assertThat(fileMenu()).extracting(MenuItem::getText).containsSequence("Open…", "Open recent", null, "Save");
        Files.delete(file);
        assertThat(fileMenu()).extracting(MenuItem::getText).containsSequence("Open…", null, "Save");
    }

    @Test
    void theStopThatWasClickedIsTheOneThatIsShownAndMoved() {
        select("ramp");
        click("#param-gradient-stop-1");
        assertThat(rig.robot
                        .lookup("#param-gradient-hex")
                        .queryTextInputControl()
                        .getText())
                .isEqualTo("#ff0000");
        rig.robot.type(KeyCode.LEFT);
        assertThat(stored("ramp", "gradient")).contains("[0.49, \"#ff0000\"]");
    }

    @Test
    void aPathPointIsMovedAndRemovedInThePreviewAndInItsRow() {
        select("path");
        Fx.await(
                "nothing is being rendered",
                () -> !rig.window.session().orElseThrow().renders().isBusy());
        click("#handle-1");
        rig.robot.type(KeyCode.DELETE);
        assertThat(stored("path", "points")).isEqualTo("[[0.2, 0.2], [0.5, 0.8]]");

        click("#param-points-1-x");
        rig.robot.type(KeyCode.ESCAPE, KeyCode.RIGHT);
        assertThat(stored("path", "points")).isEqualTo("[[0.2, 0.2], [0.51, 0.8]]");
        rig.robot.type(KeyCode.DELETE, KeyCode.DELETE);
        assertThat(stored("path", "points")).isEqualTo("[[0.2, 0.2]]");
    }

    @Test
    void keysThatAnEditorDoesNotUseStillRunCommands() {
        select("ramp");
        click("#param-gradient-stop-1");
        rig.robot.type(KeyCode.SPACE).write("invert", 0).type(KeyCode.ENTER);
        assertThat(rig.graph().find("invert")).isPresent();
    }

    @Test
    void typingInAnOpenDropDownChoosesFromIt() {
        select("mix");
        click("#param-mode");
        rig.robot.type(KeyCode.DELETE, KeyCode.S, KeyCode.U, KeyCode.B, KeyCode.ENTER);
        assertThat(rig.graph().nodes()).hasSameSizeAs(NODES.nodes());
        assertThat(stored("mix", "mode")).isEqualTo("\"subtract\"");
    }

    @Test
    void anOpenDialogDisablesTheMenusThatItCannotCoverOnMacOs() {
        rig.robot.type(KeyCode.F1);
        assertThat(fileMenu())
                .filteredOn(item -> "New".equals(item.getText()))
                .singleElement()
                .matches(MenuItem::isDisable);
    }

    @Test
    void aDigitTypedWithShiftOnAFrenchKeyboardRunsItsCommand() {
        KeyEvent three = new KeyEvent(KeyEvent.KEY_PRESSED, "", "3", KeyCode.QUOTEDBL, true, false, false, false);
        Fx.run(() -> Event.fireEvent(rig.stage.getScene().getFocusOwner(), three));
        assertThat(rig.robot.lookup("#preview-tile").queryAs(ToggleButton.class).isSelected())
                .isTrue();
    }
}
