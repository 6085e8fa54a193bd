package patina.node;

/**
 * A port that gives a texture.
 *
 * @param onDemand whether it is computed apart from the node's other outputs, and only when something reads it
 */
public record Output(String name, String help, boolean onDemand) {
    public Output(String name, String help) {
        this(name, help, false);
    }
}
