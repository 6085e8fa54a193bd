package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.json.JsonReader;
import patina.node.ParamKind;
import patina.node.Range;
import patina.nodes.graph.PhotoNode;
import patina.shading.View;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;
import patina.ui.Pinch;

class PreviewPanelTest extends InspectorFixture {
    private static final String PICTURE = "#preview-picture";
    private static final String NODES = "{'id': 'blue', 'type': 'flat', 'params': {'color': '#3366cc'}},"
            + "{'id': 'inverse', 'type': 'invert', 'inputs': {'image': 'blue'}},"
            + "{'id': 'parts', 'type': 'split', 'inputs': {'image': 'blue'}},"
            + "{'id': 'disc', 'type': 'shape'}, {'id': 'loose', 'type': 'invert'}";
    private static final String MATERIAL = NODES + ", {'id': 'bumps', 'type': 'normal', 'inputs': {'height': 'blue'}},"
            + "{'id': 'albedo', 'type': 'output', 'inputs': {'image': 'blue'}, 'params': {'role': 'color'}},"
            + "{'id': 'normal', 'type': 'output', 'inputs': {'image': 'bumps'}, 'params': {'role': 'normal'}}";

    private void open(String nodes, String... selected) {
        open(Graphs.of(nodes).withSize(Size.square(64)), selected);
    }

    private void select(String... ids) {
        Fx.run(() -> document.select(List.of(ids)));
    }

    /** The picture is as wide as the view, in the middle of its height. */
    private Point2D onTexture(double x, double y) {
        Bounds view = boundsOf(PICTURE);
        return on(PICTURE, x, 0.5 + (y - 0.5) * view.getWidth() / view.getHeight());
    }

    @Test
    void followsTheSelectionUntilPinned() {
        open(NODES, "blue");
        awaitPixel(onTexture(0.5, 0.5), 0x3366cc);
        click("#preview-pin");
        select("inverse");
        assertThat(textOf("#preview-name")).isEqualTo("blue");

        click("#preview-pin");
        awaitPixel(onTexture(0.5, 0.5), 0xcc9933);
        assertThat(textOf("#preview-name")).isEqualTo("inverse");
    }

    @Test
    void showsAChosenOutputAndPinsIt() {
        open(NODES, "parts");
        click("#preview-output");
        click("green");
        awaitPixel(onTexture(0.5, 0.5), 0x666666);

        click("#preview-pin");
        assertThat(Fx.get(document::pinned)).contains(new OutputPort("parts", "green"));
    }

    @Test
    void showsOneChannelAHistogramAndTheValueUnderThePointer() {
        open(NODES, "blue");
        click("#preview-blue");
        awaitPixel(onTexture(0.5, 0.5), 0xcccccc);
        push(KeyCode.ALT, KeyCode.R);
        awaitPixel(onTexture(0.5, 0.5), 0x333333);

        type(KeyCode.DIGIT5);
        Fx.await("the histogram is drawn", () -> shows("#preview-histogram > .grey"));

        hover(onTexture(16.5 / 64, 40.5 / 64));
        assertThat(textOf("#preview-readout")).isEqualTo("16, 40    0.200  0.400  0.800    #3366cc");
    }

    @Test
    void zoomsAboutThePointerPansAndFits() {
        open(NODES, "blue");
        Point2D place = onTexture(10.5 / 64, 20.5 / 64);
        awaitPixel(place, 0x3366cc);
        String fitted = textOf("#preview-zoom");

        wheel(place, 120);
        assertThat(percent(textOf("#preview-zoom"))).isCloseTo(2 * percent(fitted), within(1));
        assertThat(textOf("#preview-readout")).startsWith("10, 20 ");

        pull(place, 90, 50);
        assertThat(textOf("#preview-readout")).startsWith("10, 20 ");

        type(KeyCode.DIGIT9);
        assertThat(textOf("#preview-zoom")).isEqualTo("100%");
        click("#preview-fit");
        assertThat(textOf("#preview-zoom")).isEqualTo(fitted);
    }

    @Test
    void aPinchZoomsToo() {
        open(NODES, "blue");
        awaitPixel(onTexture(0.5, 0.5), 0x3366cc);
        String fitted = textOf("#preview-zoom");

        Pinch.on(lookup(PICTURE).query(), onTexture(0.3, 0.3), 2);

        assertThat(percent(textOf("#preview-zoom"))).isCloseTo(2 * percent(fitted), within(1));
    }

    @Test
    void tilesThreeByThree() {
        open(NODES, "disc");
        Point2D middleOfCornerTile = onTexture(1 / 6.0, 1 / 6.0);
        awaitPixel(middleOfCornerTile, 0x000000);

        click("#preview-tile");
        awaitPixel(middleOfCornerTile, 0xffffff);
        awaitPixel(onTexture(1 / 3.0, 1 / 3.0), 0x000000);
    }

    @Test
    void comparesWithTheInputAcrossABarThatDrags() {
        open(NODES, "inverse");
        click("#preview-split");
        awaitPixel(onTexture(0.3, 0.5), 0x3366cc);
        awaitPixel(onTexture(0.7, 0.5), 0xcc9933);

        pull(on("#preview-split-bar", 0.5, 0.5), -0.35 * boundsOf(PICTURE).getWidth(), 0);
        awaitPixel(onTexture(0.3, 0.5), 0xcc9933);
        awaitPixel(onTexture(0.05, 0.5), 0x3366cc);
    }

    @Test
    void aHandleMovesTheShapeInOneStepAndTheNewPixelsAreAnnounced() {
        open(NODES, "disc");
        List<Graph> drawn = new CopyOnWriteArrayList<>();
        Fx.run(() -> preview.onDrawn(drawn::add));
        double side = boundsOf(PICTURE).getWidth();

        pull(onTexture(0.5, 0.5), side / 4, -side / 8);

        Axes<Float> center = new ParamKind.PerAxis<>(new ParamKind.Real(new Range(0, 1, 0, 1, Range.Unit.NONE)))
                .read(JsonReader.parse(stored("disc", "center")));
        assertThat(center.x()).isCloseTo(0.75f, within(0.005f));
        assertThat(center.y()).isCloseTo(0.375f, within(0.005f));
        Fx.await("the last state is drawn", () -> drawn.contains(document.root()));
        undo();
        assertThat(Fx.get(document::undoLabel)).isEmpty();
    }

    @Test
    void aPhotosCornersAreDraggedOnTheUncroppedPicture() {
        Graphs.writePng(
                folder.resolve("halves.png"), Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> x < 32 ? 0 : 1));
        open(
                "{'id': 'wall', 'type': 'photo', 'params': {'path': 'halves.png',"
                        + " 'top-left': [0.6, 0.25], 'bottom-left': [0.6, 1]}}",
                "wall");
        awaitPixel(onTexture(0.25, 0.5), 0x000000);

        pull(onTexture(0.6, 0.25), boundsOf(PICTURE).getWidth() / 10, 0);
        assertThat(Fx.get(() -> document.root().node("wall").value(PhotoNode.TYPE.corners.get(0)))
                        .x())
                .isCloseTo(0.7f, within(0.005f));

        Fx.run(() -> document.pin(Optional.of(OutputPort.of("wall"))));
        awaitPixel(onTexture(0.25, 0.5), 0xffffff);
        assertThat(Fx.get(() -> preview.view().lookup(".handles").isVisible())).isFalse();
    }

    @Test
    void saysWhyThereIsNoPicture() {
        open(NODES, "loose");

        Fx.await(
                "a reason is given",
                () -> shows(PICTURE + "-message")
                        && textOf(PICTURE + "-message").contains("\"image\" is not connected"));
    }

    @Test
    void aMaterialOpensLitAndFollowsItsLightShapeAndZoom() {
        open(MATERIAL);
        Point2D middle = on("#preview-material", 0.5, 0.5);
        Fx.await("a blue sphere is drawn", () -> blueAt(middle) > (pixelAt(middle) >> 16 & 255) + 40);
        int lit = blueAt(middle);

        press(KeyCode.SHIFT);
        pull(middle, -200, 0);
        release(KeyCode.SHIFT);
        Fx.await("the light has gone behind it", () -> blueAt(middle) < lit - 15);

        click("#preview-fit");
        click("#preview-plane");
        Point2D side = on("#preview-material", 0.3, 0.5);
        int backdrop = pixelAt(on("#preview-material", 0.01, 0.01));
        Fx.await("the plane is lit", () -> blueAt(side) > lit - 15);
        wheel(middle, -120);
        wheel(middle, -120);
        Fx.await("it has shrunk", () -> pixelAt(side) == backdrop);
    }

    @Test
    void aSelectedNodeIsShownFlatUnlessTheMaterialIsAskedFor() {
        open(MATERIAL);
        select("inverse");
        awaitPixel(onTexture(0.5, 0.5), 0xcc9933);

        click("#preview-lit");
        select("blue");
        assertThat(shows("#preview-material")).isTrue();

        Fx.run(() -> document.pin(Optional.of(OutputPort.of("blue"))));
        awaitPixel(onTexture(0.5, 0.5), 0x3366cc);
    }

    @Test
    void aDragOrbitsTheCamera() {
        open(MATERIAL);
        MaterialView material = Fx.get(() -> new MaterialView(host.session, graph -> {}));
        Fx.run(() -> ((BorderPane) preview.view()).setCenter(material.view()));

        pull(on("#preview-material", 0.5, 0.5), 100, 20);

        View camera = Fx.get(material::camera);
        Fx.run(material::close);
        assertThat(camera.yaw()).isLessThan(View.DEFAULT.yaw());
        assertThat(camera.pitch()).isGreaterThan(View.DEFAULT.pitch());
        assertThat(camera.lightYaw()).isEqualTo(View.DEFAULT.lightYaw());
    }

    private static int percent(String text) {
        return Integer.parseInt(text.replace("%", ""));
    }

    private int blueAt(Point2D place) {
        return pixelAt(place) & 255;
    }
}
