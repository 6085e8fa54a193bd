package patina.ui.canvas.state;

import java.util.HashSet;
import java.util.Set;
import patina.graph.Dependencies;
import patina.graph.Network;
import patina.layout.Diagram;

/** Which nodes and wires stand out for a selection: all that it is made from, and all that is made from it. */
public final class Emphasis {
    /** Nothing stands out, and nothing is dimmed. */
    static final Emphasis NONE = new Emphasis(Network.EMPTY, Set.of());

    private final Set<String> upstream;
    private final Set<String> downstream;
    private final Set<String> neighbours = new HashSet<>();

    Emphasis(Network network, Set<String> selected) {
        Dependencies dependencies = new Dependencies(network);
        upstream = dependencies.upstream(selected);
        downstream = dependencies.downstream(selected);
        for (String id : selected) {
            neighbours.addAll(dependencies.sources(id));
            neighbours.addAll(dependencies.consumers(id));
        }
    }

    /** Whether the node feeds or reads a selected one directly. */
    public boolean isNeighbour(String id) {
        return neighbours.contains(id);
    }

    /** A selection with no wires dims nothing: it is about to get some, so the others must stay easy to see. */
    public boolean dims(String id) {
        return !neighbours.isEmpty() && !upstream.contains(id) && !downstream.contains(id);
    }

    /** A wire that only passes the selection by is dimmed, even if neither of its nodes is. */
    public boolean dims(Diagram.Wire wire) {
        return !neighbours.isEmpty()
                && !upstream.contains(wire.input().node())
                && !downstream.contains(wire.source().node());
    }
}
