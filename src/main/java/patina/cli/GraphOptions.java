package patina.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.RenderException;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.edit.Assignment;
import patina.graph.edit.LookEdits;
import patina.json.Json;
import patina.library.GraphSource;
import patina.node.BadValueException;
import patina.node.ParamKind;
import patina.simd.Simd;
import patina.texture.Size;
import patina.work.Workers;
import picocli.CommandLine;

/** The options of every command that renders. */
final class GraphOptions {
    static final String GRAPH_HELP = "A graph file, or preset:NAME for one that comes with Patina.";

    private static final int MOST_THREADS = 1024;

    @CommandLine.Option(names = "--size", paramLabel = "N|WxH", description = "The size, in place of the graph's.")
    private @Nullable String size;

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "The seed, in place of the graph's.")
    private @Nullable Integer seed;

    @CommandLine.Option(
            names = "--set",
            paramLabel = "[NODE.]PARAM=VALUE",
            description = "Sets a variable or a parameter to JSON, a bare word or =EXPRESSION. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @CommandLine.Option(names = "--look", paramLabel = "NAME", description = "Applies a look. --set wins over it.")
    private List<String> looks = new ArrayList<>();

    @CommandLine.Option(names = "--depth", paramLabel = "8|16", description = "Bits a channel (8; 16 for height).")
    private @Nullable Integer depth;

    @CommandLine.Option(names = "--threads", paramLabel = "N", description = "Threads to use (enough for all cores).")
    private @Nullable Integer threads;

    @CommandLine.Option(names = "--no-simd", description = "Use no vector instructions. The pixels are the same.")
    private boolean noSimd;

    /** Finds wrong usage before any file is touched. */
    void validate() {
        if (size != null) {
            parseSize("--size", size);
        }
        if (depth != null && depth != 8 && depth != 16) {
            throw new UsageException("--depth must be 8 or 16, not " + depth);
        }
        requireWithin("--threads", threads(), MOST_THREADS);
        try {
            assignments.forEach(Assignment::parse);
        } catch (GraphException e) {
            throw new UsageException("--set: " + e.getMessage());
        }
    }

    Graph read(GraphSource source) {
        Graph graph = source.read();
        graph = graph.withSeed(seed == null ? graph.seed() : seed);
        for (String look : looks) {
            graph = LookEdits.apply(graph, look);
        }
        for (String assignment : assignments) {
            graph = Assignment.parse(assignment).applyTo(graph);
        }
        return graph.withSize(size == null ? graph.size() : parseSize("--size", size));
    }

    /** Throws {@link RenderException} for a mistake anywhere in the graph, needed or not. */
    static Plan plan(Graph graph, GraphSource source) {
        Plan plan = Plan.of(graph, source.folder());
        List<Problem> mistakes =
                plan.problems().stream().filter(Problem::isMistake).toList();
        if (!mistakes.isEmpty()) {
            throw new RenderException(mistakes);
        }
        return plan;
    }

    boolean setsSize() {
        return size != null;
    }

    OptionalInt depth() {
        return depth == null ? OptionalInt.empty() : OptionalInt.of(depth);
    }

    int threads() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    boolean wantsSimd() {
        return !noSimd;
    }

    /** The launcher asks for spare threads where it makes a thread wait for the JIT compiler. */
    Workers workers() {
        int spare = threads == null ? Integer.getInteger("patina.spareThreads", 0) : 0;
        return Workers.of(threads() + spare, noSimd ? Simd::scalar : Simd.fastest());
    }

    static Size parseSize(String option, String text) {
        Matcher sides = Pattern.compile("(\\d{1,9})(?:[xX×](\\d{1,9}))?").matcher(text);
        if (!sides.matches()) {
            throw new UsageException(option + " must be such as 1024 or 1024x512, not \"" + text + "\"");
        }
        try {
            int width = Integer.parseInt(sides.group(1));
            return new Size(width, sides.group(2) == null ? width : Integer.parseInt(sides.group(2)));
        } catch (IllegalArgumentException e) {
            throw new UsageException(option + ": " + e.getMessage());
        }
    }

    static <E extends Enum<E>> E parseChoice(String option, String text, Class<E> type) {
        try {
            return ParamKind.Choice.of(type).read(Json.of(text));
        } catch (BadValueException e) {
            throw new UsageException(option + ": " + e.getMessage());
        }
    }

    static void requireWithin(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new UsageException(option + " must be from 1 to " + most + ", not " + value);
        }
    }
}
