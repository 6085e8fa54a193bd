package patina.bench;

import java.util.List;
import patina.testing.NodeRig;

/** Both methods of the round blurs at a few radii, on four channels at 2048², or at the side given as an argument. */
public final class RoundBlurMethods {
    private static final int RUNS = 5;
    private static final List<Integer> RADII = List.of(4, 8, 16, 32, 64);

    private RoundBlurMethods() {}

    public static void main(String[] words) {
        Scene scene = Scene.of(words.length == 0 ? Contests.SIDE : Integer.parseInt(words[0]));
        System.out.println(Machine.describe());
        Table table = new Table("Node", "Radius", "`automatic`, ms", "`separable`, ms", "Times as long");
        for (String type : List.of("bokeh-blur", "profile-blur")) {
            for (int radius : RADII) {
                NodeRig node = scene.blur(type, "radius", Math.min(radius, scene.side()));
                double automatic = millis(node.set("method", "automatic"));
                double separable = millis(node.set("method", "separable"));
                table.row("`" + type + "`", radius, automatic, separable, separable / automatic);
            }
        }
    }

    private static double millis(NodeRig node) {
        Stopwatch.warmUp(node::render);
        return Stopwatch.medianMillis(RUNS, node::render);
    }
}
