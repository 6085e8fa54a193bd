package patina.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.cli.Cli;
import patina.codec.ImageReader;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.library.ShippedGraphs;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.ui.Fx;
import patina.ui.canvas.GraphPanel;
import patina.ui.canvas.ScreenPoints;
import patina.ui.preview.PreviewPanel;

/** From a photo to a PNG through the whole window, by mouse and keys alone. */
class ArtistPathTest {
    private WindowRig rig;

    @TempDir
    Path folder;

    @BeforeEach
    void open() throws TimeoutException {
        rig = new WindowRig(folder.resolve("home"));
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aPhotoIsBlurredSavedReopenedAndExportedAsTheCommandLineRendersIt() {
        Path photo = folder.resolve("photos/wall.png");
        Graphs.writePng(photo, Pictures.random(64, 64, patina.texture.Channels.RGB, 1));
        rig.choices.add(photo);
        rig.robot.clickOn("Start from an image…");

        String blur = addAtAnEmptyPlace("gaussian blur");
        GraphPanel canvas = Fx.get(() -> rig.window.panel(GraphPanel.class).orElseThrow());
        rig.robot
                .drag(Fx.get(() -> new ScreenPoints(canvas).output(OutputPort.of("image"))))
                .dropTo(Fx.get(() -> new ScreenPoints(canvas).input(blur, "image")));
        rig.robot.clickOn(Fx.get(() -> new ScreenPoints(canvas).node(blur)));
        dragSigmaAndSeeThePreviewFollow();
        rig.robot.clickOn(Fx.get(() -> new ScreenPoints(canvas).node(blur))).push(KeyCode.O);

        Path file = folder.resolve("soft.json");
        rig.choices.addAll(List.of(file, file));
        rig.shortcut(KeyCode.S);
        Graph saved = GraphFile.read(file);
        assertThat(saved.node("image").params()).containsEntry("path", Json.of("photos/wall.png"));
        assertThat(saved.node(blur).inputs()).containsEntry("image", OutputPort.of("image"));
        assertThat(saved.node(blur).params()).containsKey("sigma");
        assertThat(saved.node("output").inputs()).containsEntry("image", OutputPort.of(blur));

        rig.shortcut(KeyCode.W);
        rig.shortcut(KeyCode.O);
        assertThat(rig.graph()).isEqualTo(saved);
        rig.shortcut(KeyCode.E);
        rig.answer("Export");
        rig.awaitText("Exported");

        Path rendered = folder.resolve("command/soft_output.png");
        assertThat(Cli.forSystem(graphs -> 1)
                        .run(
                                "render",
                                file.toString(),
                                "-o",
                                rendered.getParent().toString()))
                .isZero();
        assertThat(folder.resolve("soft_output.png")).hasSameBinaryContentAs(rendered);
        // Half of an 8-bit step is 65 of a texture's.
        assertThat(Pictures.stepsApart(ImageReader.read(rendered), Graphs.render(saved, blur, folder)))
                .isLessThanOrEqualTo(65);
    }

    @Test
    void aPresetOpensFromTheGalleryAsACopyWithNoFile() {
        String name = ShippedGraphs.PRESETS.names().get(0);

        rig.robot.clickOn("#preset-" + name);

        assertThat(rig.graph()).isEqualTo(ShippedGraphs.PRESETS.read(name));
        assertThat(rig.session().document().file()).isEmpty();
    }

    private String addAtAnEmptyPlace(String words) {
        GraphPanel canvas = Fx.get(() -> rig.window.panel(GraphPanel.class).orElseThrow());
        Point2D empty = Fx.get(() -> new ScreenPoints(canvas).node("image")).add(220, 140);
        rig.robot.clickOn(empty).push(KeyCode.SPACE).write(words, 0).push(KeyCode.ENTER);
        Document document = rig.session().document();
        return Fx.get(() -> document.edited().orElseThrow().id());
    }

    private void dragSigmaAndSeeThePreviewFollow() {
        Graph before = rig.graph();
        List<Graph> drawn = new CopyOnWriteArrayList<>();
        Fx.run(() -> rig.window.panel(PreviewPanel.class).orElseThrow().onDrawn(drawn::add));

        rig.robot.drag("#param-sigma-both").moveBy(-15, 0);

        Graph during = rig.graph();
        assertThat(during).isNotEqualTo(before);
        Fx.await("the preview follows with the button still down", () -> drawn.contains(during));
        rig.robot.drop();
    }
}
