package patina.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import patina.library.GraphSource;
import patina.log.Log;
import patina.node.Names;
import picocli.CommandLine;

/**
 * The {@code patina} command line: parses the arguments and runs a subcommand, or opens the editor if none is named.
 */
@CommandLine.Command(
        name = "patina",
        description = "Makes seamless textures and materials from node graphs. With no command, opens the editor.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Cli implements Callable<Integer> {
    private final Terminal terminal;
    private final ToIntFunction<List<GraphSource>> editor;
    private final Map<String, Supplier<Object>> commands = new LinkedHashMap<>();

    @CommandLine.Parameters(paramLabel = "GRAPH", description = GraphOptions.GRAPH_HELP)
    private List<String> graphs = new ArrayList<>();

    Cli(Terminal terminal, ToIntFunction<List<GraphSource>> editor) {
        this.terminal = terminal;
        this.editor = editor;
        commands.put("render", () -> new RenderCommand(terminal));
        commands.put("preview", () -> new PreviewCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("nodes", () -> new NodesCommand(terminal));
        commands.put("presets", () -> new PresetsCommand(terminal));
        commands.put("profile", () -> new ProfileCommand(terminal));
        commands.put("kernel", () -> new KernelCommand(terminal));
    }

    @CommandLine.Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Prints each node's time, and the stack trace of a failure, on standard error.")
    void setVerbose(boolean on) {
        if (on && !Log.isVerbose()) {
            Log.echoTo(terminal::detail);
            Log.detail(Log.environment());
        }
    }

    /** {@code editor} opens the window, and gives the exit status once that is closed. */
    public static Cli forSystem(ToIntFunction<List<GraphSource>> editor) {
        return new Cli(Terminal.system(), editor);
    }

    /** Gives the exit status: 0 done, 1 a file could not be read, rendered or written, 2 wrong usage. */
    public int run(String... args) {
        try {
            return execute(args);
        } catch (RuntimeException | Error e) {
            return fault(e);
        } finally {
            Log.echoTo(null);
        }
    }

    private int execute(String... args) {
        CompletableFuture<?> preloaded = Preloader.start();
        CommandLine line = new CommandLine(this);
        // Reading a command's annotations takes longer than a small render, so only the one asked for is read.
        boolean named = args.length > 0 && commands.containsKey(args[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setExecutionStrategy(parsed -> {
                    if (!parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
                        preloaded.join();
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((e, given) -> wrongUsage(e))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof UsageException) {
                        return terminal.wrongUsage(
                                String.valueOf(e.getMessage()),
                                command.getCommandSpec().qualifiedName());
                    }
                    return fault(e);
                })
                .execute(args);
    }

    @Override
    public Integer call() {
        List<GraphSource> sources = graphs.stream().map(GraphSource::new).toList();
        if (!graphs.isEmpty() && graphs.get(0).matches("\\p{Alpha}+") && !Files.exists(Path.of(graphs.get(0)))) {
            throw new UsageException(Names.unknown("command", graphs.get(0), commands.keySet()));
        }
        return terminal.forEach(sources, GraphSource::read) == 0 ? editor.applyAsInt(sources) : 1;
    }

    private int fault(Throwable cause) {
        terminal.error(Log.fault("the command", cause));
        return 1;
    }

    private int wrongUsage(CommandLine.ParameterException e) {
        String hint = e instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "";
        return terminal.wrongUsage(
                e.getMessage() + hint, e.getCommandLine().getCommandSpec().qualifiedName());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Cli.class.getPackage().getImplementationVersion();
            return new String[] {"Patina " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
