package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.codec.ImageReader;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphFile;
import patina.layout.AutoLayout;
import patina.library.MaterialTemplate;
import patina.live.LiveRender;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Point;
import patina.texture.Texture;
import patina.ui.Fx;
import patina.ui.command.KeyNames;

class MainWindowTest {
    private static final Graph GRAPH = AutoLayout.placeMissing(Graphs.of("{'id': 'clouds', 'type': 'noise'},"
            + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'clouds'}, 'params': {'role': 'height'}}"));

    private WindowRig rig;
    private Path file;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws TimeoutException {
        file = folder.resolve("my_wall.json");
        GraphFile.write(file, GRAPH);
        rig = new WindowRig(folder.resolve("home"), file);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aNewMaterialOpensWiredInATabOfItsOwn() {
        rig.robot.clickOn("File");
        // The start gallery has a button with the same words.
        rig.robot.clickOn(rig.robot.lookup(".menu-item").lookup("New material").<javafx.scene.Node>query());

        assertThat(rig.stage.getTitle()).startsWith("material");
        assertThat(rig.graph()).isEqualTo(MaterialTemplate.read());
    }

    @Test
    void undoRedoAndSaveHaveTheirUsualKeysAndTheTitleShowsUnsavedWork() {
        reseed(5);
        assertThat(rig.stage.getTitle()).isEqualTo("my_wall • – Patina");

        rig.shortcut(KeyCode.Z);
        assertThat(rig.graph()).isEqualTo(GRAPH);
        rig.shortcut(KeyCode.SHIFT, KeyCode.Z);
        rig.shortcut(KeyCode.S);

        assertThat(GraphFile.read(file)).isEqualTo(GRAPH.withSeed(5));
        assertThat(rig.stage.getTitle()).isEqualTo("my_wall – Patina");
    }

    @Test
    void aMenuItemActsOnceAndItsKeyStillActsOnce() {
        reseed(1);
        reseed(2);
        reseed(3);

        rig.robot.clickOn("#menu-edit").clickOn("Undo");
        Fx.await(
                "one step is undone",
                () -> rig.window.session().orElseThrow().document().root().seed() == 2);
        rig.shortcut(KeyCode.Z);

        assertThat(rig.graph().seed()).isEqualTo(1);
    }

    @Test
    void closingUnsavedWorkAsksFirst() {
        reseed(5);

        rig.shortcut(KeyCode.W);
        rig.robot.push(KeyCode.ESCAPE);
        assertThat(rig.graph().seed()).isEqualTo(5);

        rig.shortcut(KeyCode.W);
        rig.answer("Don't save");
        assertThat(Fx.get(rig.window::session)).isEmpty();
        assertThat(GraphFile.read(file)).isEqualTo(GRAPH);
    }

    @Test
    void quittingAsksAboutEachTabAndStopsIfASaveIsCalledOff() {
        reseed(5);
        rig.shortcut(KeyCode.N);
        reseed(6);

        rig.shortcut(KeyCode.Q);
        rig.answer("Save");
        rig.answer("Save");
        assertThat(rig.exited()).isFalse();

        rig.choices.add(folder.resolve("second"));
        rig.shortcut(KeyCode.Q);
        rig.answer("Save");
        assertThat(rig.exited()).isTrue();
        assertThat(GraphFile.read(file).seed()).isEqualTo(5);
        assertThat(GraphFile.read(folder.resolve("second.json")).seed()).isEqualTo(6);
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnasked() {
        reseed(5);
        GraphFile.write(file, GRAPH.withSeed(9));
        rig.answer("Keep my edits");

        rig.shortcut(KeyCode.S);
        rig.awaitText("changed on disk");
        assertThat(GraphFile.read(file).seed()).isEqualTo(9);

        rig.answer("Overwrite");
        assertThat(GraphFile.read(file).seed()).isEqualTo(5);
    }

    @Test
    void aSaveThatFailsSaysWhyAndLeavesTheGraphUnsaved() {
        reseed(5);
        rig.choices.add(file.resolve("inside.json"));

        rig.shortcut(KeyCode.SHIFT, KeyCode.S);

        rig.awaitText("inside.json: cannot write");
        assertThat(rig.stage.getTitle()).contains("•");
    }

    @Test
    void aBrokenFileIsRefusedButOneWithMistakesOpensAndKeepsThem() throws IOException {
        rig.choices.add(Files.writeString(folder.resolve("cut.json"), "{\"format\": 1,"));
        rig.shortcut(KeyCode.O);
        rig.awaitText("cut short");
        rig.answer("OK");

        Path odd = Files.writeString(
                folder.resolve("odd.json"), Graphs.text("{'id': 'x', 'type': 'hologram', 'params': {'q': 3}}"));
        rig.choices.add(odd);
        rig.shortcut(KeyCode.O);
        LiveRender renders = rig.session().renders();
        Fx.await("the node is marked", () -> !renders.status("x").errors().isEmpty());
        rig.shortcut(KeyCode.S);

        assertThat(odd).content().contains("\"hologram\"", "\"at\"", "\"q\": 3");
    }

    @Test
    void exportAgainUsesTheLastSettingsOnTheNewestGraph() {
        rig.shortcut(KeyCode.E);
        rig.choices.add(folder.resolve("maps"));
        rig.answer("Choose…");
        rig.answer("Export");
        rig.awaitText("Exported");
        Path png = folder.resolve("maps/my_wall_out.png");
        assertThat(Pictures.stepsApart(ImageReader.read(png), Graphs.render(GRAPH, "out")))
                .isZero();

        reseed(5);
        rig.shortcut(KeyCode.E);

        Texture expected = Graphs.render(GRAPH.withSeed(5), "out");
        Fx.await("the file is replaced", () -> Pictures.stepsApart(ImageReader.read(png), expected) == 0);
    }

    @Test
    void aLongExportCanBeCancelledAndLeavesNoFile() {
        Document document = rig.session().document();
        List<patina.graph.Node> chain = IntStream.range(0, 400)
                .mapToObj(i -> patina.graph.Node.of("b" + i, "gaussian-blur")
                        .movedTo(Point.ORIGIN)
                        .withInput("image", OutputPort.of(i == 0 ? "clouds" : "b" + (i - 1))))
                .toList();
        Fx.run(() -> document.edit(
                "Lengthen",
                graph -> graph.withBody(graph.body().with(chain))
                        .update("out", node -> node.withInput("image", OutputPort.of("b399")))));
        rig.shortcut(KeyCode.SHIFT, KeyCode.E);
        rig.robot.clickOn("#export-size").clickOn("4096 × 4096");
        rig.answer("Export");

        rig.robot.clickOn("#cancel-export");

        rig.awaitText("was cancelled");
        assertThat(folder).isDirectoryNotContaining("glob:**.{png,tmp}");
    }

    @Test
    void theNextStartRemembersTheThemeTheDividersAndRecentFiles() throws TimeoutException {
        rig.robot.clickOn("#menu-view").clickOn("Light theme");
        SplitPane panes = rig.robot.lookup(".workspace").query();
        Fx.await(
                "the theme is light",
                () -> rig.stage.getScene().getRoot().getStyleClass().contains("light"));
        rig.robot
                .drag(Fx.get(() -> panes.getChildrenUnmodifiable().stream()
                        .filter(child -> child.getStyleClass().contains("split-pane-divider"))
                        .findFirst()
                        .orElseThrow()))
                .dropBy(-160, 0);
        rig.shortcut(KeyCode.W);
        rig.close();

        rig = new WindowRig(folder.resolve("home"));
        rig.robot.clickOn(".start-recent");

        assertThat(rig.graph()).isEqualTo(GRAPH);
        assertThat(rig.stage.getScene().getRoot().getStyleClass()).contains("light");
        assertThat(rig.robot.lookup(".workspace").<SplitPane>query().getDividerPositions()[0])
                .isCloseTo(0.6, within(0.01));
    }

    @Test
    void thePanelsKeepTheirSharesWhenTheirRoomChanges() {
        SplitPane whole = rig.robot.lookup(".workspace").query();
        SplitPane editing = (SplitPane) whole.getItems().get(0);
        for (int width : new int[] {1450, 1550}) {
            Fx.run(() -> whole.setMaxWidth(width));
            Fx.await(
                    "the dividers are back at their shares of " + width,
                    () -> Math.abs(whole.getWidth() - width) < 20
                            && Math.abs(whole.getDividerPositions()[0] - 0.7) < 0.01
                            && Math.abs(editing.getDividerPositions()[0] - 0.17) < 0.01);
        }
    }

    @Test
    void workLeftByACrashIsOfferedAndDamagedSettingsDoNotStopTheStart() throws Exception {
        rig.close();
        Path copies = Files.createDirectories(folder.resolve("home/recovery"));
        Files.writeString(folder.resolve("home/settings.json"), "\0\0garbage");
        Files.writeString(
                copies.resolve("run_1.json"),
                Graphs.text(
                        "{'id': 'n', 'type': 'cells'}",
                        "'_recovery': {'name': 'lost', 'file': '', 'folder': '.', 'checksum': '0'}"));

        rig = new WindowRig(folder.resolve("home"));
        rig.answer("Recover");

        assertThat(rig.graph().node("n").type()).isEqualTo("cells");
        assertThat(rig.stage.getTitle()).startsWith("lost •");
        rig.close();
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void noTwoCommandsCompeteForAKeyAndTheShortcutsPageListsThem() {
        Document document = rig.session().document();
        Fx.run(() -> document.select(List.of("clouds")));
        List<KeyCombination> keys = Fx.get(() -> rig.window.commands().stream()
                .filter(command -> command.enabled().getAsBoolean())
                .flatMap(command -> command.keys().stream())
                .toList());
        assertThat(keys).hasSizeGreaterThan(40).doesNotHaveDuplicates();

        rig.robot.push(KeyCode.F1);

        rig.awaitText("Export again");
        keys.stream().map(KeyNames::of).forEach(rig::awaitText);
    }

    private void reseed(int seed) {
        Document document = rig.session().document();
        Fx.run(() -> document.edit("Seed", graph -> graph.withSeed(seed)));
    }
}
