package patina.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import patina.eval.Evaluator;
import patina.eval.MemoryAdvice;
import patina.eval.Plan;
import patina.eval.RenderException;
import patina.file.FileException;
import patina.graph.GraphException;
import patina.graph.OutputPort;
import patina.library.GraphSource;
import patina.log.Log;

/**
 * Prints a command's results, warnings, errors and progress, and turns failures into an exit status.
 *
 * @param showsProgress whether standard error is a terminal, and so can show a progress bar
 */
record Terminal(PrintWriter out, PrintWriter err, boolean showsProgress) {
    private static final int BAR = 30;

    /** Enough to show what is wrong with a generated file, without scrolling it out of sight. */
    private static final int MOST_PROBLEMS = 1000;

    static Terminal system() {
        boolean windows = File.separatorChar == '\\';
        Console console = windows ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                console != null || errorIsTerminal());
    }

    /** Runs {@code work} for each graph, reporting failures and going on. Gives the exit status. */
    int forEach(List<GraphSource> graphs, Consumer<GraphSource> work) {
        int status = 0;
        for (GraphSource graph : graphs) {
            List<String> errors = attempt(graph, work);
            clearProgress();
            errors.stream().limit(MOST_PROBLEMS).forEach(this::error);
            if (errors.size() > MOST_PROBLEMS) {
                error(graph.argument() + ": and " + (errors.size() - MOST_PROBLEMS) + " more problems");
            }
            status = errors.isEmpty() ? status : 1;
        }
        return status;
    }

    void error(String message) {
        // Names come from files, and must not be able to steer the terminal.
        err.println("patina: " + message.replaceAll("\\p{Cc}", "?"));
    }

    /** Leaves the exit status as it is. */
    void warning(GraphSource graph, Object message) {
        clearProgress();
        error(graph.argument() + ": warning: " + message);
    }

    /** Prints the warnings of the plan, and of the nodes that feed these ports. */
    void warnings(GraphSource graph, Plan plan, List<OutputPort> rendered) {
        plan.warnings(Evaluator.oneOff().missing(plan, rendered, plan.graph().size())).stream()
                .limit(MOST_PROBLEMS)
                .forEach(problem -> warning(graph, problem));
    }

    /** One line for {@code --verbose}. */
    void detail(String line) {
        clearProgress();
        err.println(line.replace("\t", "    ").replaceAll("\\p{Cc}", "?"));
    }

    int wrongUsage(String message, String command) {
        error(message);
        err.println("Try '" + command + " --help'.");
        return 2;
    }

    void progress(double share) {
        if (showsProgress) {
            int done = (int) Math.round(share * BAR);
            err.print("\r[" + "#".repeat(done) + " ".repeat(BAR - done) + "]");
            err.flush();
        }
    }

    void wrote(Path file) {
        clearProgress();
        out.println(file);
    }

    void clearProgress() {
        if (showsProgress) {
            err.print("\r" + " ".repeat(BAR + 2) + "\r");
            err.flush();
        }
    }

    private static List<String> attempt(GraphSource graph, Consumer<GraphSource> work) {
        String subject = graph.argument() + ": ";
        try {
            Log.detail(graph.argument());
            work.accept(graph);
            return List.of();
        } catch (RenderException e) {
            return e.problems().stream().map(problem -> subject + problem).toList();
        } catch (FileException e) {
            Log.trace(e);
            return List.of(String.valueOf(e.getMessage()));
        } catch (GraphException e) {
            Log.trace(e);
            return List.of(subject + e.getMessage());
        } catch (OutOfMemoryError e) {
            Log.trace(e);
            return List.of(subject + MemoryAdvice.advice("with this graph"));
        } catch (UsageException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            return List.of(subject + Log.fault("the work on this graph", e));
        }
    }

    private static boolean errorIsTerminal() {
        try {
            return Path.of("/dev/stderr").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }
}
