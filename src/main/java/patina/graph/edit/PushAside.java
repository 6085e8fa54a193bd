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
    private final List<String> inserted;
    private final Rect taken;

    /** {@code stacks} are as they were before the inserted nodes split one. */
    PushAside(Graph graph, Stacks stacks, List<String> inserted) {
        this.graph = graph;
        this.shapes = NodeShape.allOf(graph);
        this.stacks = stacks;
        this.inserted = inserted;
        this.taken = Rect.around(inserted.stream().map(this::bounds)).orElseThrow();
    }

    /** Leaves {@code gap} after the inserted nodes. The frame that they are in grows, and pushes those beyond it. */
    Graph apply(float gap) {
        List<Frame> frames = graph.body().frames();
        Optional<Integer> owner = IntStream.range(0, frames.size())
                .boxed()
                .filter(i -> frames.get(i).bounds().contains(taken.corner().plus(-NodeShape.GAP_X, 1)))
                .min(Comparator.comparingInt(i -> frames.get(i).width()));
        Set<String> movable = new LinkedHashSet<>(
                owner.isPresent() ? FrameGeometry.nodesIn(frames.get(owner.get()), shapes) : shapes.keySet());
        inserted.forEach(movable::remove);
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
        pushed.addAll(inserted);
        return owner.map(index -> widened(result, index, needed.right() + FrameGeometry.PADDING, pushed))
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
        Rect owner = frames.get(index).bounds();
        float growth = right - owner.right();
        if (growth <= 0) {
            return result;
        }
        List<Integer> beyond = IntStream.range(0, frames.size())
                .filter(i -> frames.get(i).at().x() >= owner.right())
                .boxed()
                .toList();
        Set<String> nodes = new HashSet<>(shapes.keySet());
        nodes.removeIf(id -> settled.contains(id) || bounds(id).x() < owner.right());
        IntStream.range(0, frames.size())
                .filter(i -> !beyond.contains(i) && !frames.get(i).bounds().contains(owner))
                .forEach(i -> FrameGeometry.nodesIn(frames.get(i), shapes).forEach(nodes::remove));
        Rect wider = new Rect(owner.x(), owner.y(), owner.width() + growth, owner.height());
        return FrameGeometry.replaced(
                MoveEdits.moved(result, nodes, beyond, growth, 0),
                index,
                frames.get(index).withBounds(wider));
    }

    private boolean isFed(String id) {
        return graph.node(id).inputs().values().stream().anyMatch(output -> inserted.contains(output.node()));
    }

    private Rect bounds(String id) {
        return Objects.requireNonNull(shapes.get(id)).bounds();
    }
}
