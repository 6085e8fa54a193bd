package patina.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import patina.codec.png.PngWriter;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.export.Exporter;
import patina.export.OutputRenderer;
import patina.export.RenderedOutput;
import patina.file.SafeFile;
import patina.graph.GraphException;
import patina.graph.io.GraphPaths;
import patina.library.GraphSource;
import patina.node.Names;
import patina.shading.LitRenderer;
import patina.shading.Quality;
import patina.shading.Shape;
import patina.shading.SurfaceMaps;
import patina.shading.View;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;
import picocli.CommandLine;

/** {@code patina preview}: writes the lit preview of a graph's material as a PNG file. */
@CommandLine.Command(description = "Writes a picture of the graph's material on a lit shape, as the editor shows it.")
final class PreviewCommand implements Callable<Integer> {
    private static final int MOST_REPEATS = 16;

    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "GRAPH", description = GraphOptions.GRAPH_HELP)
    private String graph = "";

    @CommandLine.Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.png",
            description = "The file to write.")
    private Path output = Path.of("");

    @CommandLine.Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "sphere, cube, cylinder or plane (sphere).")
    private String shape = Names.of(View.DEFAULT.shape());

    @CommandLine.Option(names = "--picture", paramLabel = "N|WxH", description = "The size of the picture (512).")
    private String picture = "512";

    @CommandLine.Option(names = "--repeats", paramLabel = "N", description = "Tiles across one side of the shape (1).")
    private int repeats = View.DEFAULT.repeats();

    @CommandLine.Option(names = "--transparent", description = "Leaves the backdrop out.")
    private boolean transparent;

    @CommandLine.Mixin
    private GraphOptions options = new GraphOptions();

    PreviewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        options.validate();
        GraphOptions.requireWithin("--repeats", repeats, MOST_REPEATS);
        View view = View.DEFAULT
                .withShape(GraphOptions.parseChoice("--shape", shape, Shape.class))
                .withRepeats(repeats);
        Size size = GraphOptions.parseSize("--picture", picture);
        if (!Names.fold(output.toString()).endsWith(".png")) {
            throw new UsageException("-o must name a .png file, not \"" + output + "\"");
        }
        return terminal.forEach(List.of(new GraphSource(graph)), source -> write(source, view, size));
    }

    private void write(GraphSource source, View view, Size size) {
        Plan plan = GraphOptions.plan(options.read(source), source);
        Exporter.refuseToReplace(output, GraphPaths.files(plan.graph(), source.folder()));
        Workers workers = options.workers();
        List<RenderedOutput> outputs = OutputRenderer.render(
                plan, Evaluator.oneOff(), new RenderContext(plan.graph().size(), workers), terminal::progress);
        terminal.warnings(source, plan, plan.outputs().ports());
        plan.outputs().passedOver().forEach(message -> terminal.warning(source, message));
        if (plan.outputs().byRole().isEmpty()) {
            throw new GraphException("there is no material to show: give an output node a role, such as color");
        }
        Texture shaded = LitRenderer.render(SurfaceMaps.of(outputs, workers), view, size, Quality.FINE, workers);
        Texture result = transparent ? shaded : LitRenderer.onBackdrop(shaded, workers);
        SafeFile.write(output, out -> PngWriter.write(result, options.depth().orElse(8), false, workers, out));
        terminal.wrote(output);
    }
}
