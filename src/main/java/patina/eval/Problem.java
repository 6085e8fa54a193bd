package patina.eval;

/**
 * Why a node has no picture.
 *
 * @param node a path such as {@code rust/edges} for a node inside a group; empty for the graph as a whole
 * @param mistake true for what is wrong wherever it is, such as an unknown name; false for what matters only if the
 *     node is needed, such as an open input
 */
public record Problem(String node, String message, boolean mistake) {
    /** Whether it is on this node, or inside it. */
    public boolean isWithin(String path) {
        return node.equals(path) || node.startsWith(path + Plan.INSIDE);
    }

    @Override
    public String toString() {
        return node.isEmpty() ? message : "node \"" + node + "\": " + message;
    }
}
