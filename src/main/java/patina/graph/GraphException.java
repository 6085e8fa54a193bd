package patina.graph;

/** Text that is not a graph, or an edit that makes no sense. The message is fit to show. */
public final class GraphException extends RuntimeException {
    public GraphException(String message) {
        super(message);
    }
}
