package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphReader;
import patina.layout.AutoLayout;
import patina.testing.PlacedGraphs;
import patina.texture.Point;
import patina.ui.Fx;

/** Dimming, marks, finding a node, and following wires with the arrow keys. */
class GraphReadingTest extends CanvasFixture {
    private List<String> selected() {
        return List.copyOf(Fx.get(document::selection));
    }

    private void step(KeyCode key, String expected) {
        keys(key);
        assertThat(selected()).containsExactly(expected);
    }

    private void find(String query) {
        keys(shortcut(), KeyCode.F);
        enter(query);
    }

    /** The brightness of a place on a node's header, right of its name. Call on the JavaFX thread. */
    private double header(String id) {
        return colorAt(new ScreenPoints(panel)
                        .of(document.graph().node(id).place().plus(92, 10)))
                .getBrightness();
    }

    @Test
    void whatHasNothingToDoWithTheSelectionDimsUnlessThatIsTurnedOff() {
        Fx.await("it is drawn", () -> header("clouds") > 0.4);
        double wall = Fx.get(() -> header("wall"));
        double clouds = Fx.get(() -> header("clouds"));
        select("out");
        Fx.await("the unrelated node dims", () -> header("clouds") < 0.6 * clouds);
        assertThat(Fx.get(() -> header("wall"))).isEqualTo(wall);
        choose("Dim unrelated nodes");
        Fx.await("it is bright again", () -> header("clouds") == clouds);
    }

    @Test
    void arrowsFollowWiresAndComeBackTheSameWay() {
        change(graph -> graph.update(
                "mix",
                mix -> mix.withInput("base", OutputPort.of("clouds")).withInput("layer", OutputPort.of("wall"))));
        Graph before = graph();
        select("mix");
        step(KeyCode.LEFT, "clouds");
        step(KeyCode.DOWN, "wall");
        step(KeyCode.RIGHT, "mix");
        step(KeyCode.UP, "soft");
        step(KeyCode.RIGHT, "out");
        step(KeyCode.RIGHT, "out");
        select("wall");
        step(KeyCode.DOWN, "clouds");
        assertThat(graph()).isEqualTo(before);
    }

    @Test
    void anArrowLeadsFromAWireToItsEnd() {
        click(at(ON_WIRE));
        step(KeyCode.LEFT, "wall");
    }

    @Test
    void aNodeIsFoundByNameOrTypeAndBroughtIntoView() {
        change(graph -> graph.update("clouds", node -> node.movedTo(new Point(9000, 9000))));
        find("clou");
        assertThat(selected()).containsExactly("clouds");
        assertThat(Fx.get(() ->
                        panel.view().contains(panel.view().screenToLocal(new ScreenPoints(panel).node("clouds")))))
                .isTrue();
        find("BRICKS");
        assertThat(selected()).containsExactly("wall");
        find("zzz");
        assertThat(selected()).containsExactly("wall");
    }

    @Test
    void aNodeIsFoundByItsVariableOrAsUnused() {
        change(old -> AutoLayout.placeMissing(GraphReader.read("""
                {"format": 1, "size": [32, 32], "params": [{"name": "old-age", "value": 0.01}], "nodes": [
                  {"id": "a", "type": "noise"},
                  {"id": "b", "type": "gaussian-blur", "inputs": {"image": "a"}, "params": {"sigma": "=old_age"}},
                  {"id": "c", "type": "noise"},
                  {"id": "d", "type": "output", "inputs": {"image": "b"}}]}
                """)));
        find("old_age");
        assertThat(selected()).containsExactly("b");
        find("unused");
        assertThat(selected()).containsExactly("c");
    }

    @Test
    void aNodeIsMarkedWhileItFeedsNoOutput() {
        change(old -> PlacedGraphs.of("paint flat 0 0", "out output 320 0 image=paint"));
        Point badge = new Point(8, 30);
        Fx.await(
                "it is drawn without a mark",
                () -> colorAt(new ScreenPoints(panel).of(badge)).getSaturation() < 0.2 && header("paint") > 0.4);
        change(graph -> graph.update("out", out -> out.withoutInput("image")));
        Fx.await(
                "it has a mark",
                () -> colorAt(new ScreenPoints(panel).of(badge)).getSaturation() > 0.4);
    }

    @Test
    void aNodesTypeShowsFromAfar() {
        change(graph -> graph.update("clouds", node -> node.movedTo(new Point(2400, 320))));
        keys(KeyCode.HOME);
        Fx.await("there is white text below the picture", () -> {
            Point2D foot = panel.view().screenToLocal(new ScreenPoints(panel).of(new Point(52, 136)));
            PixelReader pixels = panel.view().snapshot(null, null).getPixelReader();
            return IntStream.range(-10, 10)
                    .mapToObj(dx -> pixels.getColor((int) foot.getX() + dx, (int) foot.getY() - 5))
                    .anyMatch(color -> color.getBlue() > 0.7);
        });
    }

    @Test
    void aNewNodeGoesToAPointerThatHasNotMovedSinceAFormClosed() {
        hover(at(EMPTY));
        keys(KeyCode.SPACE);
        hover(at(EMPTY.plus(8, 0)));
        keys(KeyCode.ESCAPE);
        Fx.await(
                "the pointer is over the canvas",
                () -> panel.view().getChildrenUnmodifiable().get(0).isHover());
        keys(KeyCode.N);
        assertThat(node("noise").distance(at(EMPTY.plus(8, 0)))).isLessThan(90);
    }
}
