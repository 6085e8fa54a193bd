package patina.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.texture.Point;

class LayoutTest {
    private static Graph random(int count, long seed) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Node node = Node.of("n" + i, i == 0 || random.nextInt(6) == 0 ? "image" : "blend");
            if (node.type().equals("blend")) {
                node = node.withInput("base", Link.to("n" + Math.max(0, i - 1 - random.nextInt(4))))
                        .withInput("layer", Link.to("n" + random.nextInt(i)));
            }
            nodes.add(node);
        }
        return Graph.EMPTY.withBody(Network.EMPTY.with(nodes));
    }

    private static Graph chain(int count) {
        return Graph.EMPTY.withBody(Network.EMPTY.with(IntStream.range(0, count)
                .mapToObj(i -> Node.of("n" + i, "invert").withInput("image", Link.to("n" + (i - 1))))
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
            assertApart(boundsOf(Layout.placeMissing(random(60, seed))));
        }
    }

    @Test
    void wiresOfASmallGraphRunFromLeftToRight() {
        Graph graph = Layout.placeMissing(random(9, 1));
        for (Node node : graph.nodes()) {
            assertThat(node.inputs().values())
                    .allMatch(link -> graph.node(link.node()).place().x() + NodeShape.WIDTH
                            < node.place().x());
        }
    }

    @Test
    void aChainIsLevel() {
        assertThat(Layout.placeMissing(chain(6)).nodes())
                .allMatch(node -> node.place().y() == 0);
    }

    @Test
    void placedNodesStayAndGroupsAreLaidOutToo() {
        Graph graph =
                chain(3).update("n1", node -> node.movedTo(new Point(7, 9))).withGroup("inner", chain(2).body());
        Graph placed = Layout.placeMissing(graph);
        assertThat(placed.node("n1").place()).isEqualTo(new Point(7, 9));
        assertApart(boundsOf(placed));
        assertThat(placed.groups().get("inner").nodes().values())
                .allMatch(node -> node.at().isPresent());
    }

    @Test
    void aCycleIsLaidOutLikeAnythingElse() {
        assertApart(boundsOf(
                Layout.placeMissing(chain(4).update("n0", node -> node.withInput("image", Link.to("n3"))))));
    }

    @Test
    void aVeryLongChainIsFoldedToSuitAScreen() {
        Rect extent = Layout.extent(Layout.placeMissing(chain(20_000))).orElseThrow();
        assertThat(extent.width() / extent.height()).isBetween(1f, 2.5f);
    }

    @Test
    void aStackStaysWhole() {
        Graph loose = Layout.placeMissing(chain(4));
        Map<String, NodeShape> shapes = NodeShape.allOf(loose);
        Graph tidy = Layout.tidy(
                loose.update("n2", node -> node.movedTo(shapes.get("n1").slotFor(shapes.get("n2")))));
        assertThat(Stacks.of(tidy).whole(List.of("n2"))).containsExactly("n1", "n2");
        assertApart(boundsOf(tidy));
    }

    @Test
    void framesHoldTheirNodesBelowTheirTextAndKeepThemThroughATidyUp() {
        Map<Comment, List<String>> members = new LinkedHashMap<>();
        for (int i = 0; i < 5; i++) {
            members.put(
                    new Comment("Step " + i, "Some words. ".repeat(5 * i), Point.ORIGIN, 1, 1, Comment.Tint.BLUE),
                    IntStream.range(10 * i, 10 * i + 10).mapToObj(n -> "n" + n).toList());
        }
        Graph framed = Layout.framed(random(54, 3), members);
        for (Graph graph : List.of(framed, Layout.tidy(framed))) {
            List<Comment> frames = graph.body().comments();
            assertApart(frames.stream().map(Frames::bounds).toList());
            assertApart(boundsOf(graph));
            for (int i = 0; i < frames.size(); i++) {
                Comment frame = frames.get(i);
                List<String> inside = Frames.nodesIn(frame, NodeShape.allOf(graph));
                assertThat(inside)
                        .hasSameElementsAs(List.copyOf(members.values()).get(i));
                float textEnd = frame.at().y() + Frames.headingHeight(frame, frame.width());
                assertThat(inside).allMatch(id -> graph.node(id).place().y() >= textEnd);
            }
            Rect extent = Layout.extent(graph).orElseThrow();
            assertThat(extent.width() / extent.height()).isBetween(1f, 2.5f);
        }
    }
}
