package patina.bench;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import patina.codec.png.PngWriter;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.texture.Texture;

/**
 * Compares this build's speed with another's. Both render the same graph files in turns, warm and with no cache: each
 * node type at its defaults in version 1, and the other build's presets. A ratio below 1 means that this build is
 * faster.
 *
 * <p>The arguments are the other build's jar, and then any words that rows must start with, such as {@code blend},
 * {@code node:} or {@code preset:bark}. {@code -Dside=2048} sets the size, which is otherwise 1024.
 */
public final class CompareBuilds {
    private static final int SIDE = Integer.getInteger("side", 1024);
    private static final int LEAST_ROUNDS = 5;
    private static final long LEAST_MEASURING_NANOS = 300_000_000;

    /** The node reads two imported pictures, which each build decodes once and then keeps. */
    private static final String NODE_GRAPH = """
            {"format": 1, "nodes": [
              {"id": "first", "type": "image", "params": {"path": "first.png"}},
              {"id": "second", "type": "image", "params": {"path": "second.png"}},
              {"id": "timed", "type": "%s", "inputs": {%s}},
              {"id": "result", "type": "output", "inputs": {"image": "timed"}}]}
            """;

    private record Workload(String name, Path graph) {}

    private CompareBuilds() {}

    public static void main(String[] args) throws IOException, URISyntaxException {
        if (args.length == 0 || !Files.isRegularFile(Path.of(args[0]))) {
            throw new IllegalArgumentException("the first argument must be the jar of another build");
        }
        String[] words = Arrays.copyOfRange(args, 1, args.length);
        Path folder = Files.createTempDirectory("patina-bench");
        folder.toFile().deleteOnExit();
        List<Workload> nodes = nodes(folder);
        List<Workload> presets = presets(Path.of(args[0]), folder);
        Path benchmarks = Path.of(CompareBuilds.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (RenderProcess other = new RenderProcess(args[0] + File.pathSeparator + benchmarks, SIDE);
                RenderProcess current = new RenderProcess(System.getProperty("java.class.path"), SIDE)) {
            System.out.println(Machine.describe());
            System.out.println(SIDE + " pixels square; other build: " + other.answer() + "; this: " + current.answer());
            compare("node", nodes, words, other, current);
            compare("preset", presets, words, other, current);
        }
    }

    private static List<Workload> nodes(Path folder) throws IOException {
        Scene scene = Scene.of(SIDE);
        write(folder.resolve("first.png"), scene.clouds());
        write(folder.resolve("second.png"), scene.otherClouds());
        List<Workload> workloads = new ArrayList<>();
        for (BuiltInNode type : Scene.nodeTypes(new String[0])) {
            List<String> wires = new ArrayList<>();
            for (Input input : type.inputs()) {
                if (input.required()) {
                    wires.add("\"%s\": \"%s\"".formatted(input.name(), wires.isEmpty() ? "first" : "second"));
                }
            }
            String graph = NODE_GRAPH.formatted(type.type(), String.join(", ", wires));
            workloads.add(new Workload(type.type(), write(folder.resolve("node-" + type.type() + ".json"), graph)));
        }
        return workloads;
    }

    /** The other build's, since a newer build reads an older one's files, but not always the other way round. */
    private static List<Workload> presets(Path jar, Path folder) throws IOException {
        List<Workload> workloads = new ArrayList<>();
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.list(zip.getPath("patina/presets"))) {
            for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                workloads.add(
                        new Workload(name.replace(".json", ""), write(folder.resolve(name), Files.readString(entry))));
            }
        }
        return workloads;
    }

    private static void compare(
            String kind, List<Workload> workloads, String[] words, RenderProcess other, RenderProcess current)
            throws IOException {
        List<Workload> selected = workloads.stream()
                .filter(each -> Table.selects(words, each.name()) || Table.selects(words, kind + ":" + each.name()))
                .toList();
        if (selected.isEmpty()) {
            return;
        }
        Table table = new Table("Each " + kind, "Other build, ms", "This build, ms", "This / other");
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (Workload workload : selected) {
            other.startWarmUp(workload.graph());
            current.startWarmUp(workload.graph());
            String otherFailure = other.answer();
            String currentFailure = current.answer();
            if (otherFailure.isEmpty() && currentFailure.isEmpty()) {
                ratios.add(measure(workload, other, current, table));
            } else {
                table.row(workload.name(), otherFailure, currentFailure, "not compared");
            }
        }
        var logs = ratios.build().map(Math::log).summaryStatistics();
        if (logs.getCount() > 0) {
            table.row("Geometric mean of " + logs.getCount(), "", "", ratio(Math.exp(logs.getAverage())));
        }
    }

    /** Prints a row and gives its ratio: the median over rounds, each of which times both builds. */
    private static double measure(Workload workload, RenderProcess other, RenderProcess current, Table table)
            throws IOException {
        RenderProcess[] builds = {other, current};
        List<double[]> rounds = new ArrayList<>();
        long start = System.nanoTime();
        while (rounds.size() < LEAST_ROUNDS || System.nanoTime() - start < LEAST_MEASURING_NANOS) {
            // The build that goes first changes, so that neither always finds the processor's caches cold.
            int first = rounds.size() % 2;
            double[] millis = new double[2];
            millis[first] = builds[first].renderMillis(workload.graph());
            millis[1 - first] = builds[1 - first].renderMillis(workload.graph());
            rounds.add(millis);
        }
        double ratio = Stopwatch.median(rounds.stream().mapToDouble(millis -> millis[1] / millis[0]));
        table.row(
                workload.name(),
                Stopwatch.median(rounds.stream().mapToDouble(millis -> millis[0])),
                Stopwatch.median(rounds.stream().mapToDouble(millis -> millis[1])),
                ratio(ratio));
        return ratio;
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private static void write(Path file, Texture picture) throws IOException {
        file.toFile().deleteOnExit();
        Files.write(file, PngWriter.encode(picture, 16, false, Machine.WORKERS));
    }

    private static Path write(Path file, String text) throws IOException {
        file.toFile().deleteOnExit();
        return Files.writeString(file, text);
    }
}
