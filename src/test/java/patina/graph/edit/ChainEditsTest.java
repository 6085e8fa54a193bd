package patina.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.layout.Diagram;
import patina.layout.FrameGeometry;
import patina.layout.NodeShape;
import patina.layout.Stacks;
import patina.testing.PlacedGraphs;
import patina.texture.Point;

class ChainEditsTest {
    /** Cards are 104 wide, and stack with 4 between them. */
    private static final Graph STACK = PlacedGraphs.of(
            "a noise 0 0", "b invert 108 0 image=a", "c invert 216 0 image=b", "out output 376 0 image=c");

    private static Optional<Graph> landed(Graph graph, String... lifted) {
        return DropTargets.find(new Diagram(graph, Set.of(lifted))).map(drop -> drop.apply(graph));
    }

    private static Graph plus(Graph graph, String... nodes) {
        return graph.withBody(graph.body().with(PlacedGraphs.of(nodes).nodes()));
    }

    @Test
    void aStackIsTheNodesThatTouchAndFeedEachOther() {
        assertThat(Stacks.of(STACK).whole(List.of("b"))).containsExactly("a", "b", "c");
        Graph cut = WireEdits.cut(STACK, List.of(new InputPort("c", "image")));
        assertThat(Stacks.of(cut).whole(List.of("b"))).containsExactly("a", "b");
    }

    @Test
    void aNodeDroppedOnAJointGoesIntoTheStack() {
        Graph graph = landed(plus(STACK, "new levels 120 12"), "new").orElseThrow();
        assertThat(Stacks.of(graph).from("a")).containsExactly("a", "new", "b", "c");
        assertThat(PlacedGraphs.overlapping(graph)).isEmpty();
    }

    @Test
    void aNodeDroppedAgainstAnInputSideFeedsIt() {
        Graph graph =
                landed(PlacedGraphs.of("a noise 0 10", "b invert 120 0"), "a").orElseThrow();
        assertThat(Stacks.of(graph).from("a")).containsExactly("a", "b");
        assertThat(graph.node("b").place()).isEqualTo(new Point(120, 0));
    }

    @Test
    void nothingSnapsIntoACycle() {
        assertThat(landed(PlacedGraphs.of("a invert 110 0", "b invert 0 0 image=a"), "a"))
                .isEmpty();
    }

    @Test
    void aWholeStackGoesIntoAWire() {
        Graph graph = PlacedGraphs.of(
                "a noise 0 0", "out output 700 0 image=a", "p invert 200 -30", "q invert 308 -30 image=p");
        assertThat(PlacedGraphs.wires(landed(graph, "p", "q").orElseThrow()))
                .containsExactly("q>out.image", "a>p.image", "p>q.image");
    }

    @Test
    void aWiredNodeOnlyPassesOverAWire() {
        Graph graph =
                PlacedGraphs.of("a noise 0 0", "out output 700 0 image=a", "n noise 0 300", "p invert 300 -30 image=n");
        assertThat(landed(graph, "p")).isEmpty();
    }

    @Test
    void aStackClosesUpOverADissolvedNode() {
        assertThat(Stacks.of(ChainEdits.dissolve(STACK, Set.of("b"))).from("a")).containsExactly("a", "c");
    }

    @Test
    void unstackingKeepsTheWiresAndCoversNothing() {
        Graph graph = ChainEdits.unstack(STACK, List.of("b", "c"));
        assertThat(Stacks.of(graph).whole(List.of("b"))).containsExactly("b");
        assertThat(PlacedGraphs.wires(graph)).isEqualTo(PlacedGraphs.wires(STACK));
        assertThat(PlacedGraphs.overlapping(graph)).isEmpty();
    }

    @Test
    void aFullFrameGrowsAndPushesTheNextOneAlong() {
        Graph graph = FrameGeometry.added(
                PlacedGraphs.of(
                        "a noise 24 48", "b invert 184 48 image=a", "out output 368 48 image=b", "new levels 0 900"),
                List.of(
                        new Frame("", "", Point.ORIGIN, 312, 208, Frame.Tint.RED),
                        new Frame("", "", new Point(344, 0), 152, 208, Frame.Tint.RED)));
        Graph wider = ChainEdits.after(
                graph, List.of("new"), OutputPort.of("a"), List.of(new InputPort("b", "image")), false);
        List<Frame> frames = wider.body().frames();
        assertThat(FrameGeometry.nodesIn(frames.get(0), NodeShape.allOf(wider))).containsExactly("a", "b", "new");
        assertThat(FrameGeometry.nodesIn(frames.get(1), NodeShape.allOf(wider))).containsExactly("out");
        assertThat(frames.get(1).at().x() - frames.get(0).bounds().right()).isEqualTo(32);
        assertThat(PlacedGraphs.overlapping(wider)).isEmpty();
    }

    @Test
    void aligningKeepsStacksWholeAndNodesApart() {
        Graph graph = plus(STACK, "n noise 40 300");
        for (Alignment alignment : Alignment.values()) {
            Graph aligned = alignment.apply(graph, List.of("b", "out", "n"));
            assertThat(Stacks.of(aligned).from("a")).containsExactly("a", "b", "c");
            assertThat(PlacedGraphs.overlapping(aligned)).as(alignment.name()).isEmpty();
        }
        assertThat(Alignment.BOTTOM
                        .apply(graph, List.of("out", "n"))
                        .node("out")
                        .place()
                        .y())
                .isEqualTo(300);
    }

    @Test
    void spreadingLeavesTheEndsAndEvensTheGaps() {
        Graph graph = PlacedGraphs.of("a noise 0 0", "b noise 130 50", "c noise 600 0");
        assertThat(Alignment.SPREAD_ACROSS.apply(graph, List.of("a", "b", "c")).nodes())
                .extracting(Node::place)
                .containsExactly(new Point(0, 0), new Point(300, 50), new Point(600, 0));
    }
}
