package patina.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.StoreNode;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.PlacedGraphs;

class WireEditsTest {
    private static final Graph PORTALS = PlacedGraphs.of(
            "a invert 0 0",
            "keep store 160 0 image=a name:mask",
            "take load 0 200 name:mask",
            "take-2 load 0 300 name:MASK",
            "b invert 160 200 image=take");

    @Test
    void aWireThatWouldCloseACycleIsRefused() {
        Graph chain = PlacedGraphs.of("a invert 0 0", "b invert 160 0 image=a", "c invert 320 0 image=b");
        for (String source : List.of("a", "b", "c")) {
            assertThatThrownBy(() -> WireEdits.connect(chain, OutputPort.of(source), new InputPort("a", "image")))
                    .hasMessageContaining("loop");
        }
    }

    @Test
    void aCycleThroughALoadAndItsStoreIsRefused() {
        assertThatThrownBy(() -> WireEdits.connect(PORTALS, OutputPort.of("b"), new InputPort("a", "image")))
                .hasMessageContaining("loop");
    }

    @Test
    void dissolvingAChainJoinsItsEndsAndKeepsThePort() {
        Graph graph = PlacedGraphs.of(
                "wall bricks 0 0",
                "z invert 160 0 image=wall.mortar",
                "y blend 320 0 layer=z",
                "out output 480 0 image=y",
                "other invert 480 200 image=z");
        assertThat(PlacedGraphs.wires(WireEdits.dissolve(graph, Set.of("y", "z"))))
                .containsExactly("wall.mortar>other.image", "wall.mortar>out.image");
    }

    @Test
    void swappingMovesALoneWireToTheOtherInput() {
        Graph graph = PlacedGraphs.of("a noise 0 0", "m noise 0 160", "mix blend 160 0 base=a mask=m");
        assertThat(PlacedGraphs.wires(WireEdits.swapInputs(graph, List.of("a", "mix"))))
                .containsExactly("a>mix.layer", "m>mix.mask");
    }

    @Test
    void anOutputIsTheSameWithOrWithoutItsName() {
        Graph graph = PlacedGraphs.of(
                "wall bricks 0 0",
                "a invert 0 0 image=wall",
                "b invert 0 0 image=wall.height",
                "c invert 0 0 image=wall.mortar");
        assertThat(WireEdits.fedBy(graph, OutputPort.of("wall")))
                .extracting(InputPort::node)
                .containsExactly("a", "b");
    }

    @Test
    void aRenamedStoreTakesItsLoadsAlong() {
        Graph renamed = StoreLoadEdits.renamed(PORTALS, "keep", "grout lines");
        assertThat(Stream.of("keep", "take", "take-2").map(renamed::node).map(Node::storeName))
                .containsOnly("grout lines");
    }

    @Test
    void jumpsVisitEveryLoadAndComeBack() {
        assertThat(Stream.iterate("keep", id -> StoreLoadEdits.next(PORTALS, id).orElseThrow())
                        .limit(4))
                .containsExactly("keep", "take", "take-2", "keep");
    }

    @Test
    void replacedWiresShareOneStoreAndChangeNoPixel() {
        Graph graph = PlacedGraphs.of(
                "wall bricks 0 0", "a invert 800 0 image=wall.mortar", "mix blend 960 0 base=a layer=wall.mortar");
        Graph wireless = StoreLoadEdits.replaceWire(
                StoreLoadEdits.replaceWire(graph, new InputPort("a", "image")), new InputPort("mix", "layer"));
        assertThat(wireless.body().ofType(StoreNode.TYPE)).hasSize(1);
        assertThat(wireless.body().ofType(LoadNode.TYPE)).hasSize(2);
        assertThat(PlacedGraphs.overlapping(wireless)).isEmpty();
        Expect.same(Graphs.render(wireless, "mix"), Graphs.render(graph, "mix"), 0);
    }

    @Test
    void aLongWireGoesRoundTheNodesInItsWay() {
        Diagram diagram = new Diagram(PlacedGraphs.of(
                "a noise 0 0", "b invert 160 0 image=a", "c invert 320 0 image=b", "mix blend 480 0 base=c layer=a"));
        for (Diagram.Wire wire : diagram.wires()) {
            for (NodeShape shape : diagram.shapes().values()) {
                assertThat(wire.path().samples()).noneMatch(shape.bounds().grown(-1)::contains);
            }
        }
    }
}
