package patina.node;

/** A node cannot be rendered as it is set up. The message tells the artist why. */
public final class NodeException extends RuntimeException {
    public NodeException(String message) {
        super(message);
    }

    public NodeException(String message, Throwable cause) {
        super(message, cause);
    }
}
