package patina.graph.edit;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Rect;
import patina.layout.FrameGeometry;
import patina.layout.NodeShape;
import patina.layout.Stacks;

/** Makes room for nodes that were put into a chain, by pushing what is in their way to the right. */
final class PushAside {
    private final Graph graph;
    private final Map<String, NodeShape> shapes;
    private final Stacks stacks;
    private final List<String> newcomers;
    private final Rect taken;

    /** {@code stacks} are as they were before the newcomers broke into one. */
    PushAside(Graph graph, Stacks stacks, List<String> newcomers) {
        this.graph = graph;
        this.shapes = NodeShape.allOf(graph);
        this.stacks = stacks;
        this.newcomers = newcomers;
        this.taken = Rect.around(newcomers.stream().map(this::bounds)).orElseThrow();
    }

    /** Leaves {@code gap} after the newcomers. The frame that they are in grows, and pushes those beyond it. */
    Graph made(float gap) {
        List<Frame> frames = graph.body().frames();
        Optional<Integer> home = IntStream.range(0, frames.size())
                .boxed()
                .filter(i -> FrameGeometry.bounds(frames.get(i))
                        .contains(taken.corner().plus(-NodeShape.GAP_X, 1)))
                .min(Comparator.comparingInt(i -> frames.get(i).width()));
        Set<String> movable = new LinkedHashSet<>(
                home.isPresent() ? FrameGeometry.nodesIn(frames.get(home.get()), shapes) : shapes.keySet());
        newcomers.forEach(movable::remove);
        movable.removeIf(id -> bounds(id).centre().x() < taken.x());
        Rect lane = new Rect(taken.x(), taken.y(), taken.width() + Math.min(gap, NodeShape.GAP_Y), taken.height());
        List<String> inTheWay = movable.stream()
                .filter(id ->
                        bounds(id).overlaps(lane) || (isFed(id) && bounds(id).x() < lane.right()))
                .toList();
        float dx = (float) inTheWay.stream()
                .mapToDouble(id -> taken.right() + gap - bounds(id).x())
                .max()
                .orElse(0);
        Set<String> pushed = pushed(inTheWay, movable, dx);
        Graph result = MoveEdits.moved(graph, pushed, List.of(), dx, 0);
        Rect needed = pushed.stream().map(id -> bounds(id).moved(dx, 0)).reduce(taken, Rect::union);
        pushed.addAll(newcomers);
        return home.map(index -> widened(result, index, needed.right() + FrameGeometry.PADDING, pushed))
                .orElse(result);
    }

    private Set<String> pushed(List<String> first, Set<String> movable, float dx) {
        Set<String> pushed = new LinkedHashSet<>();
        Deque<String> pending = new ArrayDeque<>(first);
        while (!pending.isEmpty()) {
            String id = pending.pop();
            if (movable.contains(id) && pushed.add(id)) {
                Rect swept = bounds(id).union(bounds(id).moved(dx + NodeShape.GAP_Y, 0));
                movable.stream().filter(other -> bounds(other).overlaps(swept)).forEach(pending::add);
                pending.addAll(stacks.whole(List.of(id)));
            }
        }
        return pushed;
    }

    private Graph widened(Graph result, int index, float right, Set<String> settled) {
        List<Frame> frames = result.body().frames();
        Rect home = FrameGeometry.bounds(frames.get(index));
        float growth = right - home.right();
        if (growth <= 0) {
            return result;
        }
        List<Integer> beyond = IntStream.range(0, frames.size())
                .filter(i -> frames.get(i).at().x() >= home.right())
                .boxed()
                .toList();
        Set<String> nodes = new HashSet<>(shapes.keySet());
        nodes.removeIf(id -> settled.contains(id) || bounds(id).x() < home.right());
        IntStream.range(0, frames.size())
                .filter(i -> !beyond.contains(i)
                        && !FrameGeometry.bounds(frames.get(i)).contains(home))
                .forEach(i -> FrameGeometry.nodesIn(frames.get(i), shapes).forEach(nodes::remove));
        Rect wider = new Rect(home.x(), home.y(), home.width() + growth, home.height());
        return FrameGeometry.replaced(
                MoveEdits.moved(result, nodes, beyond, growth, 0),
                index,
                FrameGeometry.withBounds(frames.get(index), wider));
    }

    private boolean isFed(String id) {
        return graph.node(id).inputs().values().stream().anyMatch(output -> newcomers.contains(output.node()));
    }

    private Rect bounds(String id) {
        return Objects.requireNonNull(shapes.get(id)).bounds();
    }
}
