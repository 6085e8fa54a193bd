package patina.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A child JVM in which one build of Patina renders graph files for {@link CompareBuilds}. It answers each request with
 * one line, and reaches the build by reflection, because classes have been renamed between builds.
 */
final class RenderProcess implements AutoCloseable {
    private static final String WARM_UP = "warm-up";
    private static final long MOST_WARM_UP_NANOS = 1_500_000_000;

    private final Process process;
    private final PrintWriter requests;
    private final BufferedReader answers;

    /** Starts Java with the options that this JVM has. */
    RenderProcess(String classPath, int side) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", classPath, RenderProcess.class.getName(), String.valueOf(side)));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Starts to render the graph over and over, until its code is compiled. {@link #answer} waits for the end. */
    void startWarmUp(Path graph) {
        requests.println(WARM_UP + " " + graph);
    }

    double renderMillis(Path graph) throws IOException {
        requests.println("time " + graph);
        return Double.parseDouble(answer());
    }

    /** The next line from the child. The first names its kind of code; a warm-up's is empty unless it failed. */
    String answer() throws IOException {
        return Objects.requireNonNull(answers.readLine(), "the child JVM has ended");
    }

    @Override
    public void close() {
        process.destroy();
    }

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Object rows = call(type("simd.Simd"), "warmed");
        Supplier<Object> sameRows = () -> rows;
        Object workers = call(type("work.Workers"), "of", Runtime.getRuntime().availableProcessors(), sameRows);
        Object size = call(type("texture.Size"), "square", Integer.valueOf(args[0]));
        Object context = type("texture.RenderContext", "texture.Frame")
                .getConstructor(size.getClass(), workers.getClass())
                .newInstance(size, workers);
        System.out.println(call(type("simd.Simd"), "vector").equals(Optional.empty()) ? "scalar" : "vector");
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] request = line.split(" ", 2);
            try {
                Runnable render = render(Path.of(request[1]), context);
                if (request[0].equals(WARM_UP)) {
                    Stopwatch.warmUp(render, MOST_WARM_UP_NANOS);
                    System.out.println();
                } else {
                    System.out.println(Stopwatch.millis(render));
                }
            } catch (IllegalStateException e) {
                System.out.println(String.valueOf(e.getMessage()).replaceAll("\\R", " "));
            }
        }
    }

    /** Plans the graph and renders all its outputs, with no cache. */
    private static Runnable render(Path file, Object context) throws IOException {
        Object graph = call(type("graph.io.GraphReader", "graph.GraphReader"), "read", Files.readString(file));
        Class<?> plans = type("eval.Plan");
        Class<?> evaluators = type("eval.Evaluator");
        Class<?> renderer = type("export.OutputRenderer", "export.Layers");
        DoubleConsumer progress = share -> {};
        return () -> {
            Object plan = call(plans, "of", graph, file.resolveSibling(""));
            call(renderer, "render", plan, call(evaluators, "oneOff"), context, progress);
        };
    }

    /** The first of these classes below {@code patina} that the build has. */
    private static Class<?> type(String... names) {
        return Stream.of(names)
                .<Class<?>>map(name -> Class.forName(RenderProcess.class.getModule(), "patina." + name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new LinkageError("this build has none of " + List.of(names)));
    }

    /** Calls the public static method that has this name and so many parameters. */
    private static Object call(Class<?> owner, String name, Object... arguments) {
        Method method = Stream.of(owner.getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow(() -> new LinkageError("this build has no " + owner.getName() + "." + name));
        try {
            return method.invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e.getCause());
        }
    }
}
