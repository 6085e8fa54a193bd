package patina.ui.canvas.command;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.graph.Dependencies;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.texture.Point;
import patina.ui.canvas.state.CanvasState;

/**
 * Moves the selection with the arrow keys. Left goes to a source and Right to a reader. Up and Down then go through the
 * other sources or readers that the step could have led to, or else to the nearest node above or below.
 */
final class WireNavigation {
    private final CanvasState state;
    private @Nullable Step last;

    /** A step along a wire: {@code dx} is -1 towards the sources and 1 towards the readers. */
    private record Step(String from, int dx, String to) {}

    WireNavigation(CanvasState state) {
        this.state = state;
    }

    /** Returns false if there is no selected node or wire to start from. */
    boolean go(int dx, int dy) {
        Optional<String> start = state.document.edited().map(Node::id);
        if (start.isPresent()) {
            (dx == 0 ? across(start.get(), dy) : along(start.get(), dx)).ifPresent(state::goTo);
            return true;
        }
        state.selection
                .wire()
                .flatMap(input -> dx + dy > 0
                        ? Optional.of(input.node())
                        : input.source(state.document.graph()).map(OutputPort::node))
                .filter(state.diagram().shapes()::containsKey)
                .ifPresent(state::goTo);
        return state.document.edited().isPresent();
    }

    /** The opposite key goes back the way that was come. */
    private Optional<String> along(String id, int dx) {
        List<String> ends = ends(id, dx);
        Optional<String> next = stepTo(id)
                .map(Step::from)
                .filter(ends::contains)
                .or(() -> ends.stream().findFirst());
        next.ifPresent(to -> last = new Step(id, dx, to));
        return next;
    }

    private Optional<String> across(String id, int dy) {
        Optional<Step> step = stepTo(id);
        List<String> others = step.map(known -> ends(known.from(), known.dx())).orElse(List.of());
        if (step.isEmpty() || others.size() < 2 || !others.contains(id)) {
            last = null;
            return nearest(id, dy);
        }
        String next = others.get(Math.floorMod(others.indexOf(id) + dy, others.size()));
        last = new Step(step.get().from(), step.get().dx(), next);
        return Optional.of(next);
    }

    private Optional<Step> stepTo(String id) {
        return Optional.ofNullable(last)
                .filter(step -> step.to().equals(id) && state.diagram().shapes().containsKey(step.from()));
    }

    /** A node's sources in the order of its ports, or its readers from the top down. */
    private List<String> ends(String id, int dx) {
        Node node = state.document.graph().node(id);
        Dependencies dependencies = new Dependencies(state.document.graph().body());
        Stream<String> ends = dx < 0
                ? Stream.concat(
                        state.diagram().shape(id).inputs().stream()
                                .flatMap(port -> node.input(port).stream())
                                .map(OutputPort::node),
                        dependencies.storeOf(node).stream())
                : dependencies.consumers(id).stream()
                        .sorted(Comparator.<String>comparingDouble(
                                        other -> centre(other).y())
                                .thenComparingDouble(other -> centre(other).x()));
        return ends.filter(state.diagram().shapes()::containsKey).distinct().toList();
    }

    /** Distance to the side counts double, so that the selection tends to stay in its column. */
    private Optional<String> nearest(String id, int dy) {
        Point from = centre(id);
        return state.diagram().shapes().keySet().stream()
                .filter(other -> (centre(other).y() - from.y()) * dy > 0)
                .min(Comparator.comparingDouble(other -> Math.abs(centre(other).y() - from.y())
                        + 2 * Math.abs(centre(other).x() - from.x())));
    }

    private Point centre(String id) {
        return state.diagram().shape(id).bounds().centre();
    }
}
