package patina.bench;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import patina.node.BuiltInNode;
import patina.testing.NodeRig;
import patina.work.Cancellation;

/** How long each node takes to stop at 4096², when it is cancelled at moments spread over its work. */
public final class CancelTimes {
    private static final int SIDE = 4096;
    private static final int MOMENTS = 7;

    private CancelTimes() {}

    public static void main(String[] words) {
        Scene scene = Scene.of(SIDE);
        System.out.println(Machine.describe());
        Table table = new Table("Node", "Whole, ms", "Median stop, ms", "Slowest stop, ms");
        for (BuiltInNode type : Scene.nodeTypes(words)) {
            NodeRig node = scene.node(type.type());
            Stopwatch.warmUp(node::renderAll);
            double whole = Stopwatch.millis(node::renderAll);
            double[] stops = IntStream.range(0, MOMENTS)
                    .mapToDouble(moment -> stopMillis(node, whole * (moment + 0.5) / MOMENTS))
                    .toArray();
            double slowest = DoubleStream.of(stops).max().orElseThrow();
            table.row(type.type(), whole, Stopwatch.median(DoubleStream.of(stops)), slowest);
        }
    }

    private static double stopMillis(NodeRig node, double afterMillis) {
        Cancellation stop = new Cancellation();
        CompletableFuture<?> ended = CompletableFuture.runAsync(() -> {
            try {
                node.workers(Machine.WORKERS.until(stop)).renderAll();
            } catch (CancellationException e) {
                // The end that is being timed.
            }
        });
        LockSupport.parkNanos((long) (afterMillis * 1e6));
        return Stopwatch.millis(() -> {
            stop.cancel();
            ended.join();
        });
    }
}
