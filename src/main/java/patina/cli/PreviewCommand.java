package patina.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
import patina.shading.Display;
import patina.shading.Implausibility;
import patina.shading.Lighting;
import patina.shading.LitRenderer;
import patina.shading.Quality;
import patina.shading.ShadingMode;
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
    /** A direction, in degrees. */
    private record Angles(float yaw, float pitch) {
        private static final String NUMBER = "\\s*([-+]?\\d{1,6}(?:\\.\\d+)?)\\s*";

        static Optional<Angles> parse(String option, @Nullable String text) {
            if (text == null) {
                return Optional.empty();
            }
            Matcher parts = Pattern.compile(NUMBER + "," + NUMBER).matcher(text);
            if (!parts.matches()) {
                throw new UsageException(option + " must be two angles such as -30,15, not \"" + text + "\"");
            }
            Angles angles = new Angles(Float.parseFloat(parts.group(1)), Float.parseFloat(parts.group(2)));
            requireBetween("the pitch of " + option, angles.pitch, -90, 90);
            return Optional.of(angles);
        }
    }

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

    @CommandLine.Option(
            names = "--camera",
            paramLabel = "YAW,PITCH",
            description = "Degrees round to the right, and above the horizon (30,20; 30,55 for the plane).")
    private @Nullable String camera;

    @CommandLine.Option(names = "--zoom", paramLabel = "FACTOR", description = "From 0.25 to 8 (1).")
    private float zoom = View.DEFAULT.zoom();

    @CommandLine.Option(
            names = "--environment",
            paramLabel = "NAME|FILE",
            description = "studio, daylight, overcast, sunset, or an .hdr or .exr panorama (studio).")
    private String environment = Lighting.STUDIO.name();

    @CommandLine.Option(
            names = "--light",
            paramLabel = "YAW,PITCH",
            description = "Degrees from the camera to the key light, to the right and up (the environment's own).")
    private @Nullable String light;

    @CommandLine.Option(names = "--exposure", paramLabel = "STOPS", description = "Each stop doubles the light (0).")
    private float exposure;

    @CommandLine.Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "lit; one map alone, such as color or roughness; or warnings, which marks the values that no"
                    + " real surface has (lit).")
    private String show = Names.of(ShadingMode.LIT);

    @CommandLine.Mixin
    private GraphOptions options = new GraphOptions();

    PreviewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        options.validate();
        GraphOptions.requireWithin("--repeats", repeats, MOST_REPEATS);
        requireBetween("--zoom", zoom, View.LEAST_ZOOM, View.MOST_ZOOM);
        requireBetween("--exposure", exposure, -Display.MOST_STOPS, Display.MOST_STOPS);
        View shaped = View.DEFAULT
                .withShape(GraphOptions.parseChoice("--shape", shape, Shape.class))
                .withRepeats(repeats)
                .withZoom(zoom)
                .withExposure(exposure)
                .withMode(GraphOptions.parseChoice("--show", show, ShadingMode.class));
        View view = Angles.parse("--camera", camera)
                .map(angles -> shaped.withCamera(angles.yaw(), angles.pitch()))
                .orElse(shaped);
        Optional<Angles> key = Angles.parse("--light", light);
        Optional<Path> panorama = panorama();
        Size size = GraphOptions.parseSize("--picture", picture);
        if (!Names.fold(output.toString()).endsWith(".png")) {
            throw new UsageException("-o must name a .png file, not \"" + output + "\"");
        }
        return terminal.forEach(List.of(new GraphSource(graph)), source -> {
            Lighting lighting = panorama.map(Lighting::read)
                    .orElseGet(() -> Lighting.builtIn(environment).orElseThrow());
            View lit = view.withLighting(lighting);
            write(
                    source,
                    key.map(angles -> lit.withLight(angles.yaw(), angles.pitch()))
                            .orElse(lit),
                    size);
        });
    }

    /** The file that {@code --environment} names, unless it names a built-in lighting. */
    private Optional<Path> panorama() {
        if (Lighting.builtIn(environment).isPresent()) {
            return Optional.empty();
        }
        if (Lighting.EXTENSIONS.stream()
                .noneMatch(type -> Names.fold(environment).endsWith("." + type))) {
            String names = Lighting.BUILT_IN.stream().map(Lighting::name).collect(Collectors.joining(", "));
            throw new UsageException(
                    "--environment must be " + names + ", or an .hdr or .exr file, not \"" + environment + "\"");
        }
        try {
            return Optional.of(Path.of(environment));
        } catch (InvalidPathException e) {
            throw new UsageException("--environment: " + e.getMessage());
        }
    }

    private static void requireBetween(String option, float value, float least, float most) {
        if (!(value >= least && value <= most)) {
            DecimalFormat plain = new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT));
            throw new UsageException(option + " must be from " + plain.format(least) + " to " + plain.format(most)
                    + ", not " + plain.format(value));
        }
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
        SurfaceMaps maps = SurfaceMaps.of(outputs, workers);
        if (view.display().mode() == ShadingMode.WARNINGS) {
            Implausibility.warnings(maps).forEach(message -> terminal.warning(source, message));
        }
        Texture shaded = LitRenderer.render(maps, view, size, Quality.FINE, workers);
        Texture result = transparent ? shaded : LitRenderer.onBackdrop(shaded, workers);
        SafeFile.write(output, out -> PngWriter.write(result, options.depth().orElse(8), false, workers, out));
        terminal.wrote(output);
    }
}
