package patina.eval;

/**
 * Something that is wrong with a node, or with the graph.
 *
 * @param node a path such as {@code rust/edges} for a node inside a group; empty for the graph as a whole
 */
public record Problem(String node, String message, Severity severity) {
    public enum Severity {
        /** Wrong wherever it is, such as an unknown name. The command line renders nothing. */
        MISTAKE,
        /** The node has no picture, which matters only if it is needed. An open input is one. */
        FAILURE,
        /** The node renders, but probably not as it was meant to. */
        WARNING
    }

    public static Problem mistake(String node, String message) {
        return new Problem(node, message, Severity.MISTAKE);
    }

    public static Problem failure(String node, String message) {
        return new Problem(node, message, Severity.FAILURE);
    }

    public static Problem warning(String node, String message) {
        return new Problem(node, message, Severity.WARNING);
    }

    public boolean isMistake() {
        return severity == Severity.MISTAKE;
    }

    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    /** Whether it is on this node, or inside it. */
    public boolean isWithin(String path) {
        return node.equals(path) || node.startsWith(path + Plan.INSIDE);
    }

    @Override
    public String toString() {
        return node.isEmpty() ? message : "node \"" + node + "\": " + message;
    }
}
