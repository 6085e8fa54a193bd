package patina.cli;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import patina.eval.Plan;
import patina.graph.io.GraphReader;

/**
 * Plans a small graph on another core while the arguments are parsed. Both take about a tenth of a second in a Java
 * that has just started, nearly all of it to load classes, which the command's own graph then finds ready.
 */
final class Preloader {
    private static final String SAMPLE = """
            {"format": 1, "nodes": [
              {"id": "clouds", "type": "noise", "at": [0, 0], "params": {"seed": 1}},
              {"id": "soft", "type": "gaussian-blur", "inputs": {"image": "clouds"}, "params": {"sigma": 0.02}},
              {"id": "color", "type": "output", "inputs": {"image": "soft"}, "params": {"role": "color"}}]}
            """;

    private Preloader() {}

    /** Join it before running the command: two threads that initialise the same classes can wait for each other. */
    static CompletableFuture<Plan> start() {
        return CompletableFuture.supplyAsync(() -> Plan.of(GraphReader.read(SAMPLE), Path.of("")), task -> {
            Thread thread = new Thread(task, "patina-preload");
            thread.setDaemon(true);
            thread.start();
        });
    }
}
