package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.eval.FileStamp;
import patina.export.CustomPacking;
import patina.export.SavedExport;
import patina.graph.Node;
import patina.graph.io.GraphFile;
import patina.layout.AutoLayout;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.testing.Graphs;
import patina.ui.Fx;

class ExportActionsTest {
    private WindowRig rig;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws TimeoutException {
        Path file = folder.resolve("wall.json");
        GraphFile.write(
                file,
                AutoLayout.placeMissing(Graphs.of("{'id': 'clouds', 'type': 'noise'},"
                        + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'clouds'}}")));
        rig = new WindowRig(folder.resolve("home"), file);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void afterSaveAsExportAgainLeavesThePreviousGraphsTextures() throws IOException {
        rig.shortcut(KeyCode.E);
        rig.answer("Export");
        rig.awaitText("Exported");
        byte[] first = Files.readAllBytes(folder.resolve("wall_out.png"));
        Document document = rig.session().document();
        Fx.run(() -> document.edit("Reseed", graph -> graph.withSeed(5)));
        rig.choices.add(folder.resolve("mossy.json"));
        rig.shortcut(KeyCode.SHIFT, KeyCode.S);

        rig.shortcut(KeyCode.E);
        rig.answer("Export");

        rig.awaitText("mossy_out.png");
        assertThat(folder.resolve("wall_out.png")).hasBinaryContent(first);
    }

    @Test
    void aFileThatWasAlreadyThereIsReplacedOnlyOnRequest() throws IOException {
        Path png = Files.writeString(folder.resolve("wall_out.png"), "painted");
        rig.shortcut(KeyCode.E);
        rig.answer("Export");
        rig.awaitText("Replace this file?");
        rig.robot.push(KeyCode.ENTER);
        rig.awaitText("will be replaced");
        rig.answer("Export");
        rig.awaitText("Replace this file?");
        assertThat(png).hasContent("painted");
        ScrollPane text = rig.robot.lookup(".modal .scroll-pane").query();
        Fx.await(
                "the whole question is in view",
                () -> text.getHeight() > 0
                        && text.getHeight()
                                >= text.getContent().getLayoutBounds().getHeight());

        rig.answer("Replace");

        rig.awaitText("Exported");
        assertThat(Files.readAllBytes(png)).startsWith(0x89, 'P', 'N', 'G');
    }

    @Test
    void aFolderThatCameWithTheGraphIsShownBeforeSavingExportsToIt() throws IOException {
        Path theirs = folder.resolve("theirs.json");
        Files.writeString(
                theirs,
                Graphs.text(
                        "{'id': 'clouds', 'type': 'noise'}, {'id': 'flat', 'type': 'flat'},"
                                + "{'id': 'a', 'type': 'output', 'inputs': {'image': 'clouds'}},"
                                + "{'id': 'b', 'type': 'output', 'inputs': {'image': 'flat'}}",
                        "'export': {'folder': 'elsewhere', 'on-save': true}"));
        rig.choices.add(theirs);
        rig.shortcut(KeyCode.O);
        Fx.await("the graph is open", () -> rig.session().document().name().equals("theirs"));

        rig.shortcut(KeyCode.S);

        rig.awaitText("the new folder");
        rig.awaitText("theirs_b.png");
        assertThat(folder.resolve("elsewhere")).doesNotExist();
        rig.answer("Export");
        rig.awaitText("Exported 2 files");
        String flat = FileStamp.of(folder.resolve("elsewhere/theirs_b.png"));
        Document document = rig.session().document();
        Fx.run(() -> document.edit("Reseed", graph -> graph.withSeed(5)));

        rig.shortcut(KeyCode.S);

        rig.awaitText("theirs_a.png");
        assertThat(FileStamp.of(folder.resolve("elsewhere/theirs_b.png"))).isEqualTo(flat);
    }

    @Test
    void aPackingMadeInTheDialogIsWrittenAndKeptInTheGraph() {
        rig.shortcut(KeyCode.E);
        rig.robot.clickOn("#export-add-packing");
        rig.awaitText("wall_packed.png");
        rig.answer("Export");
        rig.awaitText("Exported 2 files");

        assertThat(folder.resolve("wall_packed.png")).exists();
        assertThat(SavedExport.read(rig.graph(), folder).orElseThrow().packings())
                .containsExactly(new CustomPacking("packed", List.of("metallic", "roughness", "occlusion")));
    }

    @Test
    void anEngineExportWithoutRolesIsStoppedWithAdvice() {
        rig.shortcut(KeyCode.E);
        Button export = rig.robot.lookup(".modal .button.accent").queryButton();
        assertThat(Fx.get(export::isDisabled)).isFalse();

        rig.robot.clickOn("#export-target").clickOn("Godot: packed maps and a .tres");

        Fx.await("Export is disabled", export::isDisabled);
        assertThat(Fx.get(rig.robot.lookup("#export-caution").queryLabeled()::isVisible))
                .isTrue();
        rig.awaitText("set its Role");
    }

    @Test
    void exportAgainShowsTheAdviceOnceTheRolesAreGoneAndEscapeClosesIt() {
        Document document = rig.session().document();
        Fx.run(() -> document.rename("out", "albedo"));
        rig.shortcut(KeyCode.E);
        rig.robot.clickOn("#export-target").clickOn("Godot: packed maps and a .tres");
        rig.answer("Export");
        rig.awaitText("Exported");
        Fx.run(document::undo);

        rig.shortcut(KeyCode.E);

        rig.awaitText("set its Role");
        rig.robot.push(KeyCode.ESCAPE);
        Fx.await("the dialog has gone", () -> rig.stage.getScene().lookup("#export-target") == null);
    }

    @Test
    void theLitPreviewSaysWhichOfTwoOutputsItUses() {
        Document document = rig.session().document();
        Node color = rig.graph().node("out").with(OutputNode.TYPE.role, Role.COLOR);
        Node normal = color.withId("normal").with(OutputNode.TYPE.role, Role.NORMAL);
        Fx.run(() -> document.edit("Add", graph -> graph.with(color, color.withId("wet"), normal)));
        rig.awaitText("the material uses \"out\"");
    }
}
