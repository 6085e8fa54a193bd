package patina.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.testing.Graphs;
import patina.texture.Size;
import patina.ui.Fx;
import patina.ui.InspectorFixture;

class CancelledDragTest extends InspectorFixture {
    private static final Graph NODES = Graphs.of("{'id': 'shape', 'type': 'shape'},"
                    + "{'id': 'ramp', 'type': 'gradient-map', 'inputs': {'image': 'shape'}},"
                    + "{'id': 'curve', 'type': 'curve', 'inputs': {'image': 'shape'}},"
                    + "{'id': 'levels', 'type': 'levels', 'inputs': {'image': 'shape'}}")
            .withSize(Size.square(16));

    private void select(String id) {
        Fx.run(() -> document.select(List.of(id)));
    }

    /** The pointer moves on after Escape, as a hand does. */
    private void escapeAndLetGo(Point2D from) {
        type(KeyCode.ESCAPE);
        hover(from.add(12, 9));
        letGo();
    }

    private void assertEscapeTakesBack(String query) {
        Graph before = graph();
        Point2D from = on(query, 0.5, 0.6);
        hold(from, -30, 20);
        assertThat(graph()).as(query).isNotEqualTo(before);
        escapeAndLetGo(from);
        assertThat(graph()).as(query).isEqualTo(before);
        assertThat(Fx.get(document::undoLabel)).isEmpty();
        assertThat(Fx.get(document::redoLabel)).isEmpty();
    }

    @Test
    void escapeTakesBackEveryDragThatEditsAndLeavesNoStep() {
        open(NODES, "shape");
        assertEscapeTakesBack("#handle-0");
        assertEscapeTakesBack("#param-radius .number-field");
        assertThat(shows("#param-radius .text-field")).isFalse();
        select("ramp");
        assertEscapeTakesBack("#param-gradient-bar");
        assertEscapeTakesBack("#param-gradient-stop-1");
        click("#param-gradient-swatch");
        assertEscapeTakesBack("#param-gradient-square");
        select("curve");
        assertEscapeTakesBack("#param-curve-plot");
        select("levels");
        assertEscapeTakesBack("#levels-midtone");
    }

    @Test
    void theDragsBeforeAndAfterAreKept() {
        open(NODES, "shape");
        pull(on("#handle-0", 0.5, 0.5), 20, 0);
        Graph first = graph();
        Point2D from = on("#handle-0", 0.5, 0.5);
        hold(from, 20, 0);
        escapeAndLetGo(from);
        assertThat(graph()).isEqualTo(first).isNotEqualTo(NODES);

        pull(from, 0, 20);
        assertThat(graph()).isNotEqualTo(first);
    }

    @Test
    void whatCouldBeRedoneStillCan() {
        open(NODES, "shape");
        Point2D from = on("#handle-0", 0.5, 0.5);
        pull(from, 20, 0);
        Graph undone = graph();
        undo();
        hold(from, 0, 20);
        escapeAndLetGo(from);
        Fx.run(document::redo);
        assertThat(graph()).isEqualTo(undone).isNotEqualTo(NODES);
    }

    @Test
    void escapePutsBackThePanAndTheLineBetweenBeforeAndAfter() {
        open(NODES, "shape");
        Point2D empty = on("#preview-picture", 0.1, 0.1);
        assertEscapeRestores("#handle-0", empty);
        select("ramp");
        click("#preview-split");
        assertEscapeRestores("#preview-split-bar", on("#preview-split-bar", 0.5, 0.5));
    }

    private void assertEscapeRestores(String moving, Point2D from) {
        Bounds before = boundsOf(moving);
        hold(from, 40, 20);
        assertThat(boundsOf(moving)).isNotEqualTo(before);
        escapeAndLetGo(from);
        assertThat(boundsOf(moving)).isEqualTo(before);
    }
}
