package patina.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patina.testing.Sketch;
import patina.texture.Point;

class ChainsTest {
    /** Cards are 104 wide, and stack with 4 between them. */
    private static final Graph STACK =
            Sketch.of("a noise 0 0", "b invert 108 0 image=a", "c invert 216 0 image=b", "out output 376 0 image=c");

    private static Optional<Graph> landed(Graph graph, String... lifted) {
        return Landings.find(new Diagram(graph, Set.of(lifted))).map(landing -> landing.apply(graph));
    }

    private static Graph plus(Graph graph, String... nodes) {
        return graph.withBody(graph.body().with(Sketch.of(nodes).nodes()));
    }

    @Test
    void aStackIsTheNodesThatTouchAndFeedEachOther() {
        assertThat(Stacks.of(STACK).whole(List.of("b"))).containsExactly("a", "b", "c");
        Graph cut = Wiring.cut(STACK, List.of(new Socket("c", "image")));
        assertThat(Stacks.of(cut).whole(List.of("b"))).containsExactly("a", "b");
    }

    @Test
    void aNodeDroppedOnAJointGoesIntoTheStack() {
        Graph graph = landed(plus(STACK, "new levels 120 12"), "new").orElseThrow();
        assertThat(Stacks.of(graph).from("a")).containsExactly("a", "new", "b", "c");
        assertThat(Sketch.overlapping(graph)).isEmpty();
    }

    @Test
    void aNodeDroppedAgainstAnInputSideFeedsIt() {
        Graph graph = landed(Sketch.of("a noise 0 10", "b invert 120 0"), "a").orElseThrow();
        assertThat(Stacks.of(graph).from("a")).containsExactly("a", "b");
        assertThat(graph.node("b").place()).isEqualTo(new Point(120, 0));
    }

    @Test
    void nothingSnapsIntoACycle() {
        assertThat(landed(Sketch.of("a invert 110 0", "b invert 0 0 image=a"), "a"))
                .isEmpty();
    }

    @Test
    void aWholeStackGoesIntoAWire() {
        Graph graph =
                Sketch.of("a noise 0 0", "out output 700 0 image=a", "p invert 200 -30", "q invert 308 -30 image=p");
        assertThat(Sketch.wires(landed(graph, "p", "q").orElseThrow()))
                .containsExactly("q>out.image", "a>p.image", "p>q.image");
    }

    @Test
    void aWiredNodeOnlyPassesOverAWire() {
        Graph graph = Sketch.of("a noise 0 0", "out output 700 0 image=a", "n noise 0 300", "p invert 300 -30 image=n");
        assertThat(landed(graph, "p")).isEmpty();
    }

    @Test
    void aStackClosesUpOverADissolvedNode() {
        assertThat(Stacks.of(Chains.dissolve(STACK, Set.of("b"))).from("a")).containsExactly("a", "c");
    }

    @Test
    void unstackingKeepsTheWiresAndCoversNothing() {
        Graph graph = Chains.unstack(STACK, List.of("b", "c"));
        assertThat(Stacks.of(graph).whole(List.of("b"))).containsExactly("b");
        assertThat(Sketch.wires(graph)).isEqualTo(Sketch.wires(STACK));
        assertThat(Sketch.overlapping(graph)).isEmpty();
    }

    @Test
    void aFullFrameGrowsAndPushesTheNextOneAlong() {
        Graph graph = Frames.added(
                Sketch.of("a noise 24 48", "b invert 184 48 image=a", "out output 368 48 image=b", "new levels 0 900"),
                List.of(
                        new Comment("", "", Point.ORIGIN, 312, 208, Comment.Tint.RED),
                        new Comment("", "", new Point(344, 0), 152, 208, Comment.Tint.RED)));
        Graph wider = Chains.after(graph, List.of("new"), Link.to("a"), List.of(new Socket("b", "image")), false);
        List<Comment> frames = wider.body().comments();
        assertThat(Frames.nodesIn(frames.get(0), NodeShape.allOf(wider))).containsExactly("a", "b", "new");
        assertThat(Frames.nodesIn(frames.get(1), NodeShape.allOf(wider))).containsExactly("out");
        assertThat(frames.get(1).at().x() - Frames.bounds(frames.get(0)).right())
                .isEqualTo(32);
        assertThat(Sketch.overlapping(wider)).isEmpty();
    }

    @Test
    void aligningKeepsStacksWholeAndNodesApart() {
        Graph graph = plus(STACK, "n noise 40 300");
        for (Alignment alignment : Alignment.values()) {
            Graph aligned = alignment.apply(graph, List.of("b", "out", "n"));
            assertThat(Stacks.of(aligned).from("a")).containsExactly("a", "b", "c");
            assertThat(Sketch.overlapping(aligned)).as(alignment.name()).isEmpty();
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
        Graph graph = Sketch.of("a noise 0 0", "b noise 130 50", "c noise 600 0");
        assertThat(Alignment.SPREAD_ACROSS.apply(graph, List.of("a", "b", "c")).nodes())
                .extracting(Node::place)
                .containsExactly(new Point(0, 0), new Point(300, 50), new Point(600, 0));
    }
}
