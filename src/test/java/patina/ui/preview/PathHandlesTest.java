package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import patina.node.ParamKind;
import patina.testing.Graphs;
import patina.texture.Point;
import patina.texture.Size;
import patina.ui.InspectorFixture;

class PathHandlesTest extends InspectorFixture {
    private void openNode(String type, String params) {
        open(
                Graphs.of("{'id': 'n', 'type': '" + type + "', 'params': {" + params + "}}")
                        .withSize(Size.square(32)),
                "n");
    }

    private List<Point> points() {
        return new ParamKind.Points().read(graph().node("n").params().get("points"));
    }

    private void doubleClick(Point2D place) {
        hover(place);
        doubleClickOn(MouseButton.PRIMARY);
    }

    @Test
    void aDoubleClickAddsAPointToTheNearestStretchAndARightClickRemovesOne() {
        openNode("path", "'style': 'stroke', 'closed': false, 'points': [[0.2, 0.2], [0.8, 0.2], [0.8, 0.8]]");
        Point2D first = on("#handle-0", 0.5, 0.5);
        Point2D second = on("#handle-1", 0.5, 0.5);
        doubleClick(second.midpoint(on("#handle-2", 0.5, 0.5)));
        assertThat(points()).hasSize(4);
        assertThat(points().get(2).y()).isCloseTo(0.5f, within(0.01f));

        doubleClick(first.subtract(second.subtract(first).multiply(1 / 6.0)));
        assertThat(points().get(0).x()).isCloseTo(0.1f, within(0.01f));

        click(second, MouseButton.SECONDARY);
        assertThat(points()).hasSize(4).doesNotContain(new Point(0.8f, 0.2f));
    }

    @Test
    void aDotThatAnExpressionHoldsSaysSo() {
        openNode("twirl", "'center': ['=0.25*2', 0.5]");
        pull(on("#handle-0", 0.5, 0.5), 40, 0);
        assertThat(host.told).isNotEmpty().allMatch(message -> message.startsWith("Centre is set by an expression"));
    }
}
