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
import patina.graph.Comment;
import patina.graph.Frames;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.NodeShape;
import patina.graph.Socket;
import patina.graph.Stacks;

/** What is selected on the canvas: the document's nodes and, beside them, frames or one wire. */
public final class Selection {
    private final Document document;
    private Set<Integer> frames = Set.of();
    private @Nullable Socket wire;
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

    /** The socket at which the selected wire ends. */
    public Optional<Socket> wire() {
        return Optional.ofNullable(wire);
    }

    public boolean hasParts() {
        return !nodes().isEmpty() || !frames.isEmpty();
    }

    public void set(Collection<String> nodes, Collection<Integer> frameIndices) {
        frames = Collections.unmodifiableSet(new TreeSet<>(frameIndices));
        frameCount = document.graph().body().comments().size();
        wire = null;
        document.select(nodes);
    }

    public void setNodes(Collection<String> nodes) {
        set(nodes, List.of());
    }

    public void setWire(Socket socket) {
        frames = Set.of();
        wire = socket;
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
                IntStream.range(0, body.comments().size()).boxed().toList());
    }

    /** The selection, and all that lies in its frames. */
    public Parts withContents() {
        List<Comment> comments = document.graph().body().comments();
        Set<String> nodes = new LinkedHashSet<>(nodes());
        Set<Integer> inner = new TreeSet<>(frames);
        Map<String, NodeShape> shapes = NodeShape.allOf(document.graph());
        for (int index : frames) {
            Comment frame = comments.get(index);
            nodes.addAll(Frames.nodesIn(frame, shapes));
            IntStream.range(0, comments.size())
                    .filter(i -> Frames.bounds(frame).contains(Frames.bounds(comments.get(i))))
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
        if (elsewhere || frameCount != graph.body().comments().size()) {
            frames = Set.of();
        }
        Socket socket = wire;
        if (socket != null
                && (elsewhere
                        || !nodes().isEmpty()
                        || graph.find(socket.node())
                                .flatMap(node -> node.input(socket.port()))
                                .flatMap(link -> graph.find(link.node()))
                                .isEmpty())) {
            wire = null;
        }
    }
}
