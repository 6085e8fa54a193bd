package patina.cli;

import patina.library.GraphSource;
import patina.library.ShippedGraphs;
import picocli.CommandLine;

/** {@code patina presets}: lists the graphs that come with Patina. */
@CommandLine.Command(description = "Lists the graphs that come with Patina, each as it can be given for GRAPH.")
final class PresetsCommand implements Runnable {
    private final Terminal terminal;

    PresetsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ShippedGraphs.PRESETS.names().forEach(name -> terminal.out().println(GraphSource.PRESET + name));
    }
}
