package patina.bench;

import patina.node.BuiltInNode;
import patina.node.Names;
import patina.testing.NodeRig;

/** Every node at its defaults at 2048², on four channels, in units of a four-channel Gaussian blur of σ = 8. */
public final class NodeCosts {
    private static final int RUNS = 9;

    private NodeCosts() {}

    public static void main(String[] words) {
        Scene scene = Scene.of(Contests.SIDE);
        NodeRig gaussian = scene.blur("gaussian-blur", "sigma", 8);
        Stopwatch.warmUp(gaussian::render);
        double unit = Stopwatch.medianMillis(5 * RUNS, gaussian::render);
        System.out.println(Machine.describe());
        System.out.println("One unit: " + Table.figure(unit) + " ms");
        Table table = new Table("Node", "Category", "ms", "Units");
        for (BuiltInNode type : Scene.nodeTypes(words)) {
            NodeRig node = scene.node(type.type());
            Stopwatch.warmUp(node::render);
            double millis = Stopwatch.medianMillis(RUNS, node::render);
            table.row(type.type(), Names.of(type.category()), millis, millis / unit);
        }
    }
}
