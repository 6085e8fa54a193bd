package patina.document;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.Network;
import patina.layout.FrameGeometry;
import patina.layout.NodeShape;
import patina.layout.Stacks;

/** What is selected on the canvas: nodes, which the document holds, and frames or one wire. */
public final class Selection {
    private final Document document;
    private Set<Integer> frames = Set.of();
    private @Nullable InputPort wire;
    private int frameCount;
    private List<String> scope;

    /** Nodes, and frames by their indices. */
    public record Parts(Set<String> nodes, Set<Integer> frames) {}

    public Selection(Document document) {
        this.document = document;
        this.scope = document.scope();
        document.onChange(this::dropWhatHasGone);
    }

    public Set<String> nodes() {
        return document.selection();
    }

    public Set<Integer> frames() {
        return frames;
    }

    /** The input port at which the selected wire ends. */
    public Optional<InputPort> wire() {
        return Optional.ofNullable(wire);
    }

    public boolean hasParts() {
        return !nodes().isEmpty() || !frames.isEmpty();
    }

    public void set(Collection<String> nodes, Collection<Integer> frameIndices) {
        frames = Collections.unmodifiableSet(new TreeSet<>(frameIndices));
        frameCount = document.graph().body().frames().size();
        wire = null;
        document.select(nodes);
    }

    public void setNodes(Collection<String> nodes) {
        set(nodes, List.of());
    }

    public void setWire(InputPort input) {
        frames = Set.of();
        wire = input;
        document.select(List.of());
    }

    public void toggle(String id) {
        Set<String> nodes = new LinkedHashSet<>(nodes());
        if (!nodes.remove(id)) {
            nodes.add(id);
        }
        set(nodes, frames);
    }

    public void all() {
        Network body = document.graph().body();
        set(
                body.nodes().keySet(),
                IntStream.range(0, body.frames().size()).boxed().toList());
    }

    /** The selection, and all that lies in its frames. */
    Parts withContents() {
        List<Frame> allFrames = document.graph().body().frames();
        Set<String> nodes = new LinkedHashSet<>(nodes());
        Set<Integer> inner = new TreeSet<>(frames);
        Map<String, NodeShape> shapes = NodeShape.allOf(document.graph());
        for (int index : frames) {
            Frame frame = allFrames.get(index);
            nodes.addAll(FrameGeometry.nodesIn(frame, shapes));
            IntStream.range(0, allFrames.size())
                    .filter(i -> frame.bounds().contains(allFrames.get(i).bounds()))
                    .forEach(inner::add);
        }
        return new Parts(nodes, inner);
    }

    /** What moves when the selection does: the contents of its frames too, and whole stacks. */
    public Parts carried() {
        Parts parts = withContents();
        return new Parts(Stacks.of(document.graph()).whole(parts.nodes()), parts.frames());
    }

    private void dropWhatHasGone() {
        Graph graph = document.graph();
        boolean elsewhere = !scope.equals(document.scope());
        scope = document.scope();
        if (elsewhere || frameCount != graph.body().frames().size()) {
            frames = Set.of();
        }
        InputPort input = wire;
        if (input != null && (elsewhere || !nodes().isEmpty() || !isWired(graph, input))) {
            wire = null;
        }
    }

    private static boolean isWired(Graph graph, InputPort input) {
        return graph.find(input.node())
                .flatMap(node -> node.input(input.port()))
                .flatMap(output -> graph.find(output.node()))
                .isPresent();
    }
}
