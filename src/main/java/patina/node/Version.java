package patina.node;

/**
 * A later behaviour of a node type. A saved node keeps the version that it was made with, and so keeps its look.
 *
 * @param number 2 or more; version 1 is the type as it was first released
 * @param change what differs from the version before, in words for the artist
 */
public record Version(int number, String change) {
    public static final int FIRST = 1;
}
