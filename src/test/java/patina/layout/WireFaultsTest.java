package patina.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.library.ShippedGraphs;
import patina.testing.PlacedGraphs;
import patina.texture.Point;

class WireFaultsTest {
    private static WireFaults faults(Graph graph) {
        return WireFaults.of(new Diagram(graph));
    }

    @Test
    void twoWiresThatSwapRowsCrossOnceAndNotAfterTidying() {
        Graph graph =
                PlacedGraphs.of("a noise 0 0", "b noise 0 160", "c invert 160 0 image=b", "d invert 160 160 image=a");
        assertThat(faults(graph)).isEqualTo(new WireFaults(1, 0));
        assertThat(faults(AutoLayout.tidy(graph))).isEqualTo(new WireFaults(0, 0));
    }

    @Test
    void aWireWithNoWayOutIsHidden() {
        Graph graph = PlacedGraphs.of("a noise 0 0", "cover noise 60 0", "b invert 480 0 image=a");
        assertThat(faults(graph).hidden()).isEqualTo(1);
    }

    @Test
    void longWiresGoRoundNodesForwardsAndBackwards() {
        Graph graph = PlacedGraphs.of(
                "a noise 0 0",
                "first noise 160 0",
                "second noise 320 0",
                "below noise 320 160",
                "b invert 480 0 image=a",
                "c invert 0 320 image=b");
        assertThat(faults(graph).hidden()).isZero();
    }

    @Test
    void tidyingAFramedGraphHidesNoWireAndKeepsItsNodesInTheirFrames() {
        Graph graph = ShippedGraphs.PRESETS.read("bark");
        Graph tidy = AutoLayout.tidy(graph);
        assertThat(faults(tidy).hidden()).isZero();
        for (int i = 0; i < graph.body().frames().size(); i++) {
            assertThat(FrameGeometry.nodesIn(tidy.body().frames().get(i), NodeShape.allOf(tidy)))
                    .isEqualTo(FrameGeometry.nodesIn(graph.body().frames().get(i), NodeShape.allOf(graph)));
        }
    }

    @Test
    void aDragRoutesOnlyTheWiresWhoseEndsMove() {
        Graph graph = PlacedGraphs.of("a noise 0 0", "b invert 160 0 image=a", "c invert 480 0 image=a");
        Diagram before = new Diagram(graph);
        Diagram after = before.during(graph.update("b", node -> node.movedTo(new Point(160, 400))), Set.of("b"));
        assertThat(after.wires().get(0).path().points())
                .endsWith(after.shape("b").input(0));
        assertThat(after.wires().get(1).path()).isSameAs(before.wires().get(1).path());
    }

    @Test
    void annealingUncrossesAReversedColumn() {
        Graph graph = PlacedGraphs.of(
                "a noise 0 0",
                "b noise 0 160",
                "c noise 0 320",
                "x invert 160 0 image=c",
                "y invert 160 160 image=b",
                "z invert 160 320 image=a");
        CrossingReduction.Area all = new CrossingReduction.Area(
                List.copyOf(graph.body().nodes().keySet()),
                AutoLayout.extent(graph).orElseThrow());
        assertThat(faults(graph).crossings()).isEqualTo(3);
        assertThat(faults(CrossingReduction.improved(graph, List.of(all))).crossings())
                .isZero();
    }
}
