package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.testing.Graphs;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class MaterialPreviewTest extends InspectorFixture {
    private static final String LIT = "#preview-material";
    private static final String FLAT = "#preview-picture";
    private static final int RED = 16;
    private static final int BLUE = 0;
    private static final Graph TWO = Graphs.of("""
            {'id': 'red', 'type': 'flat', 'params': {'color': '#cc0000'}},
            {'id': 'blue', 'type': 'flat', 'params': {'color': '#0000cc'}},
            {'id': 'rough', 'type': 'flat', 'params': {'color': '#999999'}},
            {'id': 'brick', 'type': 'material', 'inputs': {'color': 'red'}},
            {'id': 'sea', 'type': 'material', 'inputs': {'color': 'blue', 'roughness': 'rough'}},
            {'id': 'half', 'type': 'material-blend'},
            {'id': 'out', 'type': 'output', 'inputs': {'image': 'brick'}}""");

    private void select(String... ids) {
        Fx.run(() -> document.select(List.of(ids)));
    }

    /** Until the ball has more of the channel at this shift than of green. */
    private void awaitBall(int shift) {
        Point2D middle = on(LIT, 0.5, 0.5);
        Fx.await("the ball has its colour", () -> {
            int pixel = pixelAt(middle);
            return (pixel >> shift & 0xff) > (pixel >> 8 & 0xff) + 40;
        });
    }

    @Test
    void theSelectedMaterialIsLitAndOtherwiseTheGraphs() {
        open(TWO);
        awaitBall(RED);
        select("sea");
        awaitBall(BLUE);
        assertThat(textOf("#preview-name")).isEqualTo("sea");
        select("rough");
        awaitPixel(on(FLAT, 0.5, 0.5), 0x999999);
        type(KeyCode.DIGIT2);
        awaitBall(RED);
    }

    @Test
    void eachMapCanBeSeenFlatAndPinned() {
        open(TWO, "sea");
        click("#preview-output");
        click("roughness");
        awaitPixel(on(FLAT, 0.5, 0.5), 0x999999);
        click("#preview-pin");
        select("brick");
        assertThat(shows(FLAT)).isTrue();
        assertThat(textOf("#preview-output")).isEqualTo("roughness");
        type(KeyCode.DIGIT2);
        awaitBall(BLUE);
    }

    @Test
    void aPinnedMaterialStaysLitWhileItsPartsAreSelected() {
        open(TWO, "sea");
        click("#preview-pin");
        select("rough");
        awaitBall(BLUE);
    }

    @Test
    void anOutputHasNoRoleToChooseWhileItTakesAMaterial() {
        open(TWO, "out");
        assertThat(shows("#param-role")).isFalse();
        Fx.run(() -> document.edit(
                "Connect", graph -> graph.update("out", node -> node.withInput("image", OutputPort.of("red")))));
        assertThat(shows("#param-role")).isTrue();
    }

    @Test
    void aMaterialThatCannotBeMadeSaysWhy() {
        open(TWO, "half");
        Fx.await(
                "the reason is shown",
                () -> lookup(LIT + " .label").queryAllAs(javafx.scene.control.Label.class).stream()
                        .anyMatch(label -> label.getText().contains("\"base\" is not connected")));
    }
}
