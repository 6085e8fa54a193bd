package patina.ui.inspector.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import org.junit.jupiter.api.Test;
import patina.graph.OutputPort;
import patina.json.JsonReader;
import patina.node.Param;
import patina.node.ParamKind;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.ColorGradient;
import patina.texture.Point;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class ValueEditorsTest extends InspectorFixture {
    private void openNode(String type, String params) {
        open(
                Graphs.of("{'id': 'in', 'type': 'flat', 'params': {'color': '#3366cc'}}," + "{'id': 'n', 'type': '"
                                + type + "', 'inputs': {'image': 'in'}, 'params': {" + params + "}}")
                        .withSize(Size.square(16)),
                "n");
    }

    private <T> T value(String param, ParamKind<T> kind) {
        return kind.read(JsonReader.parse(stored("n", param)));
    }

    @Test
    void aColourIsTypedAndPickedFromTheSquare() {
        openNode("shape", "");
        enter("#param-color-hex", "f80");
        assertThat(stored("n", "color")).isEqualTo("\"#ff8800\"");

        click("#param-color-swatch");
        pull(on("#param-color-hue", 0.5, 0.5), 0, -90);
        assertThat(stored("n", "color")).isEqualTo("\"#ff0000\"");

        pull(on("#param-color-square", 0.5, 0.5), 0, 120);
        assertThat(stored("n", "color")).isEqualTo("\"#000000\"");
    }

    @Test
    void theEyedropperTakesAColourFromThePreviewUnlessEscapeIsPressed() {
        openNode("shape", "");
        Fx.run(() -> document.pin(Optional.of(OutputPort.of("in"))));
        Point2D place = on("#preview-picture", 0.3, 0.7);
        awaitPixel(place, 0x3366cc);

        click("#param-color-eyedropper");
        type(KeyCode.ESCAPE);
        click(place, MouseButton.PRIMARY);
        assertThat(stored("n", "color")).isEqualTo("unset");

        click("#param-color-eyedropper");
        click(place, MouseButton.PRIMARY);
        assertThat(stored("n", "color")).isEqualTo("\"#3366cc\"");
        assertThat(Fx.get(host.session.colorRequest()::get)).isNull();
    }

    @Test
    void aStopIsAddedDraggedPastAnotherRecolouredAndRemoved() {
        openNode("gradient-map", "'gradient': {'stops': [[0, '#000000'], [0.5, '#000000'], [1, '#ffffff']]}");
        double width = boundsOf("#param-gradient-bar").getWidth();

        pull(on("#param-gradient-bar", 0.25, 0.5), width / 2, 0);
        enter("#param-gradient-hex", "f00");
        ColorGradient.Stop moved =
                value("gradient", new ParamKind.Gradient()).stops().get(2);
        assertThat(moved.position()).isCloseTo(0.75f, within(0.005f));
        assertThat(moved.color()).isEqualTo(Rgba.hex(0xff0000));

        click(on("#param-gradient-stop-1", 0.5, 0.5), MouseButton.SECONDARY);
        click("#param-gradient-spread");
        click("#param-gradient-reverse");
        assertThat(value("gradient", new ParamKind.Gradient()))
                .isEqualTo(ColorGradient.evenly(0xffffff, 0xff0000, 0x000000));
    }

    @Test
    void aGradientIsPickedFromAPhotoAndAFileThatIsNoneChangesNothing() {
        openNode("gradient-map", "");
        Graphs.writePng(folder.resolve("moss.png"), Pictures.flat(4, 4, Rgba.hex(0x336622)));
        host.choices.addAll(List.of(folder.resolve("moss.png"), folder.resolve("graph.json")));

        click("#param-gradient-photo");
        click("#param-gradient-photo");

        assertThat(value("gradient", new ParamKind.Gradient()).stops())
                .allMatch(stop -> stop.color().equals(Rgba.hex(0x336622)));
        assertThat(host.told).singleElement().asString().contains("graph.json");
    }

    @Test
    void theBarAndANewStopShowWhatTheNodesVersionRenders() {
        openNode("gradient-map", "'gradient': {'stops': [[0, '#ff0000'], [1, '#0000ff00']]}");
        assertThat(Fx.get(this::middleOfBar).getRed()).isCloseTo(0.5, within(1e-3));

        Fx.run(() -> document.edit("Update", graph -> graph.update("n", node -> node.withVersion(2))));
        Fx.await("the bar to stay red", () -> middleOfBar().getRed() > 0.999);

        click(on("#param-gradient-bar", 0.5, 0.5), MouseButton.PRIMARY);
        assertThat(value("gradient", new ParamKind.Gradient())
                        .stops()
                        .get(1)
                        .color()
                        .withAlpha(1))
                .isEqualTo(Rgba.hex(0xff0000));
    }

    private Color middleOfBar() {
        Region bar = lookup("#param-gradient-bar").query();
        LinearGradient paint =
                (LinearGradient) bar.getBackground().getFills().get(1).getFill();
        return paint.getStops().stream()
                .filter(stop -> stop.getOffset() == 0.5)
                .findFirst()
                .orElseThrow()
                .getColor();
    }

    @Test
    void gradientsAreTriedFromTheLibraryWithShiftAndChoosingOneClosesIt() {
        openNode("gradient-map", "");
        click("#param-gradient-starts");
        press(KeyCode.SHIFT);
        click("#gradient-red-brick");
        release(KeyCode.SHIFT);
        assertThat(value("gradient", new ParamKind.Gradient())).isNotEqualTo(ColorGradient.BLACK_TO_WHITE);
        click("#gradient-greys");

        assertThat(value("gradient", new ParamKind.Gradient())).isEqualTo(ColorGradient.BLACK_TO_WHITE);
        assertThat(lookup("#gradient-greys").tryQuery()).isEmpty();
    }

    @Test
    void aCurvePointIsAddedDraggedInOneStepAndRemoved() {
        openNode("curve", "");
        Bounds plot = boundsOf("#param-curve-plot");
        pull(on("#param-curve-plot", 0.5, 0.5), -plot.getWidth() / 4, -plot.getHeight() / 4);
        Point added = value("curve", new ParamKind.CurveKind()).points().get(1);
        assertThat(added.x()).isCloseTo(0.25f, within(0.01f));
        assertThat(added.y()).isCloseTo(0.75f, within(0.01f));

        click(on("#param-curve-plot", 0.25, 0.25), MouseButton.SECONDARY);
        assertThat(stored("n", "curve")).isEqualTo("unset");
        undo();
        undo();
        assertThat(Fx.get(document::undoLabel)).isEmpty();
    }

    @Test
    void aMatrixGrowsAboutItsMiddleAndItsKernelFollows() {
        openNode("kernel-filter", "'weights': [[0, 0, 0], [0, 1, 2], [0, 0, 0]]");
        click("5×5");
        enter("#param-weights-0-4", "-3");

        assertThat(stored("n", "weights"))
                .isEqualTo("[[0, 0, 0, 0, -3], [0, 0, 0, 0, 0], [0, 0, 1, 2, 0], [0, 0, 0, 0, 0], [0, 0, 0, 0, 0]]");
        Fx.await("the kernel is 5 wide", () -> textOf("#kernel-facts").equals("Showing 5 px"));
    }

    @Test
    void aFittedKernelTellsItsErrorAndStartingShapesAreOffered() {
        openNode("profile-blur", "'radius': 0.3");
        Fx.await("the fit is told", () -> textOf("#kernel-facts").matches(".* fit within [\\d.]+%"));

        Param<?> profile = Catalog.standard()
                .find("profile-blur")
                .orElseThrow()
                .findParam("profile")
                .orElseThrow();
        String name = profile.starts().keySet().stream()
                .filter(key -> !profile.defaultValue().equals(profile.starts().get(key)))
                .findFirst()
                .orElseThrow();
        click("#param-profile-starts");
        click(name);
        assertThat(value("profile", new ParamKind.CurveKind()))
                .isEqualTo(profile.starts().get(name));
    }

    @Test
    void pointsAreAddedHalfWayTypedAndRemoved() {
        openNode("path", "'points': [[0, 0], [1, 0], [1, 1]]");
        click("#param-points-1-add");
        enter("#param-points-2-x", "4px");
        click("#param-points-0-remove");

        assertThat(stored("n", "points")).isEqualTo("[[1, 0], [0.25, 0.5], [1, 1]]");
    }

    @Test
    void typedTextIsOneStepToUndo() {
        openNode("text", "'text': ''");
        click("#param-text");
        write("a_b", 0).type(KeyCode.ENTER).write("c").type(KeyCode.ESCAPE);
        assertThat(value("text", new ParamKind.Text())).isEqualTo("a_b\nc");

        undo();
        assertThat(value("text", new ParamKind.Text())).isEmpty();
    }

    @Test
    void aChosenFileIsStoredRelativeToTheGraph() {
        open(Graphs.of("{'id': 'n', 'type': 'image'}").withSize(Size.square(16)), "n");
        host.choices.add(folder.resolve("img").resolve("wall.png"));
        click("#param-path-browse");

        assertThat(stored("n", "path")).isEqualTo("\"img/wall.png\"");
    }

    @Test
    void levelsShowsItsInputsHistogramWithMarkersThatDrag() {
        openNode("levels", "");
        Fx.await("three channels are drawn", () -> shows("#levels-histogram > .blue"));
        double width = boundsOf("#levels-histogram").getWidth();

        pull(on("#levels-midtone", 0.5, 0.6), -width / 4, 0);
        pull(on("#levels-white", 0.5, 0.6), -width / 5, 0);

        // A quarter becomes a half under a gamma of 2.
        assertThat(Double.parseDouble(stored("n", "gamma"))).isCloseTo(2, within(0.04));
        assertThat(Double.parseDouble(stored("n", "in-high"))).isCloseTo(0.8, within(0.005));
    }
}
