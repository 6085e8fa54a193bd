package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.testing.Graphs;
import patina.testing.PlacedGraphs;
import patina.texture.Point;
import patina.texture.Texture;
import patina.ui.Fx;

class MaterialWiresCanvasTest extends CanvasFixture {
    private void openMaterials() {
        Graph graph = PlacedGraphs.of(
                "paint flat 0 0",
                "stuff material 200 0 color=paint",
                "out output 640 0 image=stuff",
                "layers material-blend 640 320",
                "mix blend 320 320");
        change(old -> graph.withSize(Graphs.of("").size()));
    }

    @Test
    void theSearchAtTheEndOfAMaterialsWireStartsWithANodeThatTakesIt() {
        openMaterials();
        pull(output("stuff"), at(EMPTY));
        keys(KeyCode.ENTER);

        Fx.await("a node has been added", () -> document.selection().size() == 1);
        assertThat(graph().nodes()).hasSize(6);
        assertThat(Fx.get(document::edited).orElseThrow().inputs()).containsValue(OutputPort.of("stuff"));
    }

    @Test
    void aMaterialOnAMaskGoesThroughAMapsNodeInOneStep() {
        openMaterials();
        Graph before = graph();
        pull(output("stuff"), input("mix", "mask"));

        assertThat(graph().node("maps").input("material")).contains(OutputPort.of("stuff"));
        assertThat(graph().node("mix").input("mask")).contains(new OutputPort("maps", "height"));
        Fx.run(document::undo);
        assertThat(graph()).isEqualTo(before);
    }

    @Test
    void aPictureOnAMaterialsPortGoesThroughAMaterialNode() {
        openMaterials();
        pull(input("layers", "base"), output("paint"));

        assertThat(graph().node("material").inputs()).containsOnlyKeys("color");
        assertThat(graph().node("layers").input("base")).contains(OutputPort.of("material"));
    }

    @Test
    void aNodeDroppedOnAWireOfTheOtherKindIsMadeToFitInOneStep() {
        change(old ->
                PlacedGraphs.of("paint flat 0 0", "out output 640 0 image=paint", "layers material-blend 320 320"));
        Graph before = graph();
        pull(node("layers"), at(new Point(372, 40)));

        assertThat(graph().node("material").input("color")).contains(OutputPort.of("paint"));
        assertThat(graph().node("layers").input("base")).contains(OutputPort.of("material"));
        assertThat(graph().node("out").input("image")).contains(OutputPort.of("layers"));
        assertThat(PlacedGraphs.overlapping(graph())).isEmpty();
        Fx.run(document::undo);
        assertThat(graph()).isEqualTo(before);
    }

    @Test
    void aNodeStackedOnOneOfTheOtherKindIsMadeToFit() {
        change(old -> PlacedGraphs.of("paint flat 0 0", "layers material-blend 320 320"));
        pull(node("layers"), at(new Point(160, 68)));

        assertThat(graph().node("material").input("color")).contains(OutputPort.of("paint"));
        assertThat(graph().node("layers").input("base")).contains(OutputPort.of("material"));
        assertThat(PlacedGraphs.overlapping(graph())).isEmpty();
    }

    @Test
    void aPictureLetGoOnTheMiddleOfANodeFindsThePortThatFits() {
        openMaterials();
        pull(output("paint"), node("layers"));

        assertThat(graph().node("layers").inputs()).containsOnlyKeys("mask");
    }

    @Test
    void aMaterialsPortIsVioletAndAPicturesIsNot() {
        openMaterials();
        Fx.await("the port is violet", () -> isViolet(colorAt(new ScreenPoints(panel).output(OutputPort.of("stuff")))));
        assertThat(Fx.get(() -> isViolet(colorAt(new ScreenPoints(panel).output(OutputPort.of("paint"))))))
                .isFalse();
    }

    @Test
    void aMaterialsThumbnailIsABallThatItsOutputShares() {
        openMaterials();
        Fx.await(
                "the material has a thumbnail",
                () -> host.session.renders().status("stuff").thumbnail().isPresent());
        Texture ball =
                Fx.get(() -> host.session.renders().status("stuff").thumbnail().orElseThrow());

        // The colour is flat, so only light can make the middle differ from a corner.
        assertThat(ball.pixel(ball.width() / 2, ball.height() / 2).red())
                .isGreaterThan(ball.pixel(0, 0).red() + 0.1f);
        assertThat(Fx.get(() -> host.session.renders().status("out").thumbnail()))
                .containsSame(ball);
    }

    private static boolean isViolet(Color color) {
        return color.getBlue() > color.getGreen() + 0.3;
    }
}
