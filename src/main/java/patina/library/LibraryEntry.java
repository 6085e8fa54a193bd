package patina.library;

import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Node;
import patina.graph.ReferenceTypes;
import patina.graph.edit.GroupCopies;
import patina.graph.io.ReferencedGraphs;

/** A graph that the library offers as one node. One that comes with Patina is read when it is first needed. */
public final class LibraryEntry {
    private final String name;
    private final Origin origin;
    private final Supplier<Graph> reader;
    private @Nullable Graph graph;
    private @Nullable GroupType type;

    /** A shipped group is added as a reference, and the others as copies. */
    public enum Origin {
        SHIPPED,
        USER,
        PRESET
    }

    private LibraryEntry(String name, Origin origin, Supplier<Graph> reader) {
        this.name = name;
        this.origin = origin;
        this.reader = reader;
    }

    static LibraryEntry shipped(String name) {
        Node use = Node.of(name, ReferenceTypes.LIBRARY + name);
        return new LibraryEntry(
                name, Origin.SHIPPED, () -> ReferencedGraphs.attach(Graph.EMPTY.with(use), Path.of("")));
    }

    static LibraryEntry own(String name, Graph file) {
        return new LibraryEntry(name, Origin.USER, () -> GroupCopies.asGroup(name, file));
    }

    static LibraryEntry preset(String name) {
        return new LibraryEntry(name, Origin.PRESET, () -> GroupCopies.asGroup(name, ShippedGraphs.PRESETS.read(name)));
    }

    public String name() {
        return name;
    }

    public Origin origin() {
        return origin;
    }

    /** The user's groups have none. */
    public Optional<URL> picture() {
        return switch (origin) {
            case SHIPPED -> ShippedGraphs.GROUPS.picture(name);
            case PRESET -> ShippedGraphs.PRESETS.picture(name);
            case USER -> Optional.empty();
        };
    }

    /** Its body is the one node, and it has the definitions that the node needs. */
    public Graph graph() {
        if (graph == null) {
            graph = reader.get();
        }
        return graph;
    }

    public GroupType type() {
        if (type == null) {
            type = AvailableTypes.of(graph())
                    .groupOf(graph().nodes().iterator().next())
                    .orElseThrow();
        }
        return type;
    }
}
