package patina.graph;

/** Thrown for text that is not a graph, and for an edit that is refused. The message is written for the user. */
public final class GraphException extends RuntimeException {
    public GraphException(String message) {
        super(message);
    }
}
