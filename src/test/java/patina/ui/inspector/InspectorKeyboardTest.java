package patina.ui.inspector;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.INSERT;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class InspectorKeyboardTest extends InspectorFixture {
    private void openOn(String... selected) {
        String nodes = """
                {'id': 'flat', 'type': 'flat', 'params': {'color': '#ff0000'}},
                {'id': 'blue', 'type': 'flat', 'params': {'color': '#3366cc'}},
                {'id': 'ramp', 'type': 'gradient-map', 'inputs': {'image': 'flat'}},
                {'id': 'noise', 'type': 'white-noise'},
                {'id': 'half', 'type': 'blend', 'inputs': {'base': 'blue'}},
                {'id': 'curve', 'type': 'curve', 'inputs': {'image': 'flat'},
                 'params': {'curve': {'points': [[0, 0], [0.5, 0.5], [1, 0]]}}},
                {'id': 'path', 'type': 'path',
                 'params': {'points': [[0.2, 0.2], [0.8, 0.2], [0.5, 0.8]]}}""";
        open(Graphs.of(nodes).withSize(Size.square(32)), selected);
    }

    private boolean hasFocus(String query) {
        return Fx.get(() -> lookup(query).queryAll().stream().anyMatch(node -> node.isFocusWithin()));
    }

    private void tabTo(String query) {
        for (int presses = 0; presses < 40 && !hasFocus(query); presses++) {
            type(TAB);
        }
        assertThat(hasFocus(query)).as(query).isTrue();
    }

    @Test
    void tabReachesNumbersSwitchesAndChoicesAndEscapeLeaves() {
        openOn("path");
        type(F6);
        assertThat(hasFocus("#node-name")).isTrue();
        tabTo("#param-points-0-x");
        write("0.3", 0).type(ENTER);
        assertThat(stored("path", "points")).startsWith("[[0.3, 0.2]");
        assertThat(hasFocus("#param-points-0-x")).isTrue();

        tabTo("#param-smooth");
        type(SPACE, DELETE, TAB, RIGHT);
        assertThat(stored("path", "smooth")).isEqualTo("true");
        assertThat(stored("path", "style")).isEqualTo("\"stroke\"");
        push(SHIFT, TAB);
        assertThat(hasFocus("#param-smooth")).isTrue();
        push(ALT, ENTER);
        write("r", 0).type(ENTER);
        assertThat(stored("path", "smooth")).isEqualTo("unset");

        type(ESCAPE);
        assertThat(hasFocus("#inspector")).isFalse();
    }

    @Test
    void aCurvesPointsAreSelectedAndAddedWithKeys() {
        openOn("curve");
        type(F6);
        tabTo(".point-editor");
        type(PAGE_DOWN, INSERT, F6);
        assertThat(stored("curve", "curve")).contains("[0.5, 0.5], [0.75, 0.25], [1, 0]");
        assertThat(hasFocus("#inspector")).isFalse();
    }

    @Test
    void aGradientIsChosenFromTheLibraryWithKeys() {
        openOn("ramp");
        type(F6);
        tabTo("#param-gradient-starts");
        type(ENTER, RIGHT, RIGHT, RIGHT, ENTER);
        assertThat(stored("ramp", "gradient")).contains("stops");
        assertThat(shows(".gradient-gallery")).isFalse();
        int stops = lookup(".stop").queryAll().size();
        type(TAB, INSERT);
        assertThat(lookup(".stop").queryAll()).hasSize(stops + 1);
    }

    @Test
    void aColourIsTypedAsHueSaturationAndValue() {
        openOn("flat");
        type(F6, TAB, ENTER);
        tabTo("#param-color-h");
        write("120", 0).type(TAB).write("0.5", 0).type(TAB).write("0.8", 0).type(ENTER);
        assertThat(stored("flat", "color")).isEqualTo("\"#66cc66\"");
    }

    @Test
    void theEyedropperWaitsWhileAnotherNodeIsSelected() {
        openOn("flat");
        click("#param-color-eyedropper");
        Fx.run(() -> document.select(List.of("blue")));
        awaitPixel(on("#preview-picture", 0.5, 0.5), 0x3366cc);
        click(on("#preview-picture", 0.5, 0.5), MouseButton.PRIMARY);
        assertThat(stored("flat", "color")).isEqualTo("\"#3366cc\"");
        assertThat(Fx.get(() -> document.edited().orElseThrow().id())).isEqualTo("flat");
    }

    @Test
    void aSheetShowsAPictureOfEachSeedAndChangesNothingUntilOneIsKept() {
        openOn("noise");
        click("#param-seed-try");
        Fx.await(
                "each seed has a picture of its own",
                () -> lookup(".seed-sheet .look-picture").queryAllAs(ImageView.class).stream()
                                .filter(view -> view.getImage() != null)
                                .map(view -> List.of(
                                        view.getImage().getPixelReader().getArgb(0, 0),
                                        view.getImage().getPixelReader().getArgb(9, 9)))
                                .distinct()
                                .count()
                        == 12);
        assertThat(Fx.get(document::undoLabel)).isEmpty();
        click("#param-seed-more");
        click("#param-seed-is-14");
        assertThat(stored("noise", "seed")).isEqualTo("14");
    }

    @Test
    void aNodeWithNoSeedTriesTheGraphs() {
        openOn("flat");
        push(SHIFT, F5);
        tabTo("#graph-seed-is-1");
        type(ENTER);
        assertThat(graph().seed()).isEqualTo(1);
    }

    @Test
    void aBlendWithOneInputShowsItAndSaysWhatIsMissing() {
        openOn("half");
        awaitPixel(on("#preview-picture", 0.5, 0.5), 0x3366cc);
        Fx.await(
                "the warning is shown",
                () -> !lookup(".caution .note").queryAll().isEmpty());
        assertThat(textOf(".caution .note")).startsWith("Input \"layer\" is not connected");
    }
}
