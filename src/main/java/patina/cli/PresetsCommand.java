package patina.cli;

import java.util.List;
import patina.library.GraphSource;
import patina.library.ShippedGraphs;
import picocli.CommandLine;

/** {@code patina presets}: lists the graphs that come with Patina. */
@CommandLine.Command(description = "Lists the graphs that come with Patina, each as it can be given for GRAPH.")
final class PresetsCommand implements Runnable {
    private final Terminal terminal;

    @CommandLine.Option(
            names = "--current",
            description = "Leaves out the retired presets, which still work but are no longer in the gallery.")
    private boolean current;

    PresetsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<String> names = current ? ShippedGraphs.PRESETS.names() : ShippedGraphs.PRESETS.namesWithRetired();
        names.forEach(name -> terminal.out().println(GraphSource.PRESET + name));
    }
}
