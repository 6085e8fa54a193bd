package patina.bench;

import patina.op.Names;
import patina.op.Operator;
import patina.testing.Rig;

/** Every node at its defaults at 2048², on four channels, in units of a four-channel Gaussian blur of σ = 8. */
public final class NodeCosts {
    private static final int RUNS = 9;

    private NodeCosts() {}

    public static void main(String[] words) {
        Scene scene = Scene.of(Contests.SIDE);
        Rig gaussian = scene.blur("gaussian-blur", "sigma", 8);
        Stopwatch.warmUp(gaussian::render);
        double unit = Stopwatch.medianMillis(5 * RUNS, gaussian::render);
        System.out.println(Machine.describe());
        System.out.println("One unit: " + Table.figure(unit) + " ms");
        Table table = new Table("Node", "Category", "ms", "Units");
        for (Operator operator : Scene.operators(words)) {
            Rig node = scene.node(operator.type());
            Stopwatch.warmUp(node::renderAll);
            double millis = Stopwatch.medianMillis(RUNS, node::renderAll);
            table.row(operator.type(), Names.of(operator.category()), millis, millis / unit);
        }
    }
}
