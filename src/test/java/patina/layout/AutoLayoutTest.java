package patina.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.texture.Point;

class AutoLayoutTest {
    private static Graph random(int count, long seed) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Node node = Node.of("n" + i, i == 0 || random.nextInt(6) == 0 ? "image" : "blend");
            if (node.type().equals("blend")) {
                node = node.withInput("base", OutputPort.of("n" + Math.max(0, i - 1 - random.nextInt(4))))
                        .withInput("layer", OutputPort.of("n" + random.nextInt(i)));
            }
            nodes.add(node);
        }
        return Graph.EMPTY.withBody(Network.EMPTY.with(nodes));
    }

    private static Graph chain(int count) {
        return Graph.EMPTY.withBody(Network.EMPTY.with(IntStream.range(0, count)
                .mapToObj(i -> Node.of("n" + i, "invert").withInput("image", OutputPort.of("n" + (i - 1))))
                .toList()));
    }

    private static void assertApart(List<Rect> all) {
        for (int i = 0; i < all.size(); i++) {
            assertThat(all.subList(0, i)).noneMatch(all.get(i)::overlaps);
        }
    }

    private static List<Rect> boundsOf(Graph graph) {
        return NodeShape.allOf(graph).values().stream().map(NodeShape::bounds).toList();
    }

    @Test
    void noNodesOverlap() {
        for (int seed = 0; seed < 10; seed++) {
            assertApart(boundsOf(AutoLayout.placeMissing(random(60, seed))));
        }
    }

    @Test
    void wiresOfASmallGraphRunFromLeftToRight() {
        Graph graph = AutoLayout.placeMissing(random(9, 1));
        for (Node node : graph.nodes()) {
            assertThat(node.inputs().values())
                    .allMatch(output -> graph.node(output.node()).place().x() + NodeShape.WIDTH
                            < node.place().x());
        }
    }

    @Test
    void theNameOfTheLastPortHasRoomAboveTheFooter() {
        Node node = Node.of("n", "invert");
        for (int ports = 2; ports <= 12; ports++) {
            node = node.withInput("port-" + ports, OutputPort.of("other"));
            NodeShape shape = NodeShape.allOf(Graph.EMPTY.with(node)).get("n");
            float footer = shape.bounds().bottom() - NodeShape.FOOTER;
            assertThat(footer - shape.input(ports - 1).y()).isGreaterThanOrEqualTo(6);
        }
    }

    @Test
    void aChainIsLevel() {
        assertThat(AutoLayout.placeMissing(chain(6)).nodes())
                .allMatch(node -> node.place().y() == 0);
    }

    @Test
    void placedNodesStayAndGroupsAreLaidOutToo() {
        Graph graph =
                chain(3).update("n1", node -> node.movedTo(new Point(7, 9))).withGroup("inner", chain(2).body());
        Graph placed = AutoLayout.placeMissing(graph);
        assertThat(placed.node("n1").place()).isEqualTo(new Point(7, 9));
        assertApart(boundsOf(placed));
        assertThat(placed.groups().get("inner").nodes().values())
                .allMatch(node -> node.at().isPresent());
    }

    @Test
    void aCycleIsLaidOutLikeAnythingElse() {
        assertApart(boundsOf(
                AutoLayout.placeMissing(chain(4).update("n0", node -> node.withInput("image", OutputPort.of("n3"))))));
    }

    @Test
    void aVeryLongChainIsFoldedToSuitAScreen() {
        Rect extent = AutoLayout.extent(AutoLayout.placeMissing(chain(20_000))).orElseThrow();
        assertThat(extent.width() / extent.height()).isBetween(1f, 2.5f);
    }

    @Test
    void aStackStaysWhole() {
        Graph loose = AutoLayout.placeMissing(chain(4));
        Map<String, NodeShape> shapes = NodeShape.allOf(loose);
        Graph tidy = AutoLayout.tidy(
                loose.update("n2", node -> node.movedTo(shapes.get("n1").slotFor(shapes.get("n2")))));
        assertThat(Stacks.of(tidy).whole(List.of("n2"))).containsExactly("n1", "n2");
        assertApart(boundsOf(tidy));
    }

    @Test
    void framesHoldTheirNodesBelowTheirTextAndKeepThemThroughATidyUp() {
        Map<Frame, List<String>> members = new LinkedHashMap<>();
        for (int i = 0; i < 5; i++) {
            members.put(
                    new Frame("Step " + i, "Some words. ".repeat(5 * i), Point.ORIGIN, 1, 1, Frame.Tint.BLUE),
                    IntStream.range(10 * i, 10 * i + 10).mapToObj(n -> "n" + n).toList());
        }
        Graph loose = random(54, 3);
        Graph withFrames = FrameGeometry.added(loose, List.copyOf(members.keySet()));
        Graph framed = new FramedLayout(withFrames, List.copyOf(members.values())).arranged();
        for (Graph graph : List.of(framed, AutoLayout.tidy(framed))) {
            List<Frame> frames = graph.body().frames();
            assertApart(frames.stream().map(Frame::bounds).toList());
            assertApart(boundsOf(graph));
            for (int i = 0; i < frames.size(); i++) {
                Frame frame = frames.get(i);
                List<String> inside = FrameGeometry.nodesIn(frame, NodeShape.allOf(graph));
                assertThat(inside)
                        .hasSameElementsAs(List.copyOf(members.values()).get(i));
                float textEnd = frame.at().y() + FrameGeometry.headingHeight(frame, frame.width());
                assertThat(inside).allMatch(id -> graph.node(id).place().y() >= textEnd);
            }
            Rect extent = AutoLayout.extent(graph).orElseThrow();
            assertThat(extent.width() / extent.height()).isBetween(1f, 2.5f);
        }
    }
}
