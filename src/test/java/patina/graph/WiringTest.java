package patina.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.ops.graph.Load;
import patina.ops.graph.Store;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.Sketch;

class WiringTest {
    private static final Graph PORTALS = Sketch.of(
            "a invert 0 0",
            "keep store 160 0 image=a name:mask",
            "take load 0 200 name:mask",
            "take-2 load 0 300 name:MASK",
            "b invert 160 200 image=take");

    @Test
    void aWireThatWouldCloseACycleIsRefused() {
        Graph chain = Sketch.of("a invert 0 0", "b invert 160 0 image=a", "c invert 320 0 image=b");
        for (String source : List.of("a", "b", "c")) {
            assertThatThrownBy(() -> Wiring.connect(chain, Link.to(source), new Socket("a", "image")))
                    .hasMessageContaining("loop");
        }
    }

    @Test
    void aCycleThroughALoadAndItsStoreIsRefused() {
        assertThatThrownBy(() -> Wiring.connect(PORTALS, Link.to("b"), new Socket("a", "image")))
                .hasMessageContaining("loop");
    }

    @Test
    void dissolvingAChainJoinsItsEndsAndKeepsThePort() {
        Graph graph = Sketch.of(
                "wall bricks 0 0",
                "z invert 160 0 image=wall.mortar",
                "y blend 320 0 layer=z",
                "out output 480 0 image=y",
                "other invert 480 200 image=z");
        assertThat(Sketch.wires(Wiring.dissolve(graph, Set.of("y", "z"))))
                .containsExactly("wall.mortar>other.image", "wall.mortar>out.image");
    }

    @Test
    void swappingMovesALoneWireToTheOtherInput() {
        Graph graph = Sketch.of("a noise 0 0", "m noise 0 160", "mix blend 160 0 base=a mask=m");
        assertThat(Sketch.wires(Wiring.swapInputs(graph, List.of("a", "mix"))))
                .containsExactly("a>mix.layer", "m>mix.mask");
    }

    @Test
    void anOutputIsTheSameWithOrWithoutItsName() {
        Graph graph = Sketch.of(
                "wall bricks 0 0",
                "a invert 0 0 image=wall",
                "b invert 0 0 image=wall.height",
                "c invert 0 0 image=wall.mortar");
        assertThat(Wiring.fedBy(graph, Link.to("wall")))
                .extracting(Socket::node)
                .containsExactly("a", "b");
    }

    @Test
    void aRenamedStoreTakesItsLoadsAlong() {
        Graph renamed = Portals.renamed(PORTALS, "keep", "grout lines");
        assertThat(Stream.of("keep", "take", "take-2").map(renamed::node).map(Portals::nameOf))
                .containsOnly("grout lines");
    }

    @Test
    void jumpsVisitEveryLoadAndComeBack() {
        assertThat(Stream.iterate("keep", id -> Portals.next(PORTALS, id).orElseThrow())
                        .limit(4))
                .containsExactly("keep", "take", "take-2", "keep");
    }

    @Test
    void replacedWiresShareOneStoreAndChangeNoPixel() {
        Graph graph = Sketch.of(
                "wall bricks 0 0", "a invert 800 0 image=wall.mortar", "mix blend 960 0 base=a layer=wall.mortar");
        Graph wireless =
                Portals.replaceWire(Portals.replaceWire(graph, new Socket("a", "image")), new Socket("mix", "layer"));
        assertThat(wireless.body().ofType(Store.TYPE)).hasSize(1);
        assertThat(wireless.body().ofType(Load.TYPE)).hasSize(2);
        assertThat(Sketch.overlapping(wireless)).isEmpty();
        Expect.same(Graphs.render(wireless, "mix"), Graphs.render(graph, "mix"), 0);
    }

    @Test
    void aLongWireGoesRoundTheNodesInItsWay() {
        Diagram diagram = new Diagram(Sketch.of(
                "a noise 0 0", "b invert 160 0 image=a", "c invert 320 0 image=b", "mix blend 480 0 base=c layer=a"));
        for (Diagram.Wire wire : diagram.wires()) {
            for (NodeShape shape : diagram.shapes().values()) {
                assertThat(wire.course().samples()).noneMatch(shape.bounds().grown(-1)::contains);
            }
        }
    }
}
