package patina.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.codec.png.PngWriter;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.file.SafeFile;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphReader;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Graphs for tests, from JSON in which single quotes stand for double ones. */
public final class Graphs {
    private Graphs() {}

    /** The text of a whole file, 32×32 pixels, with these nodes and then these further keys. */
    public static String text(String nodes, String... keys) {
        String more = Stream.of(keys).map(key -> ", " + key).collect(Collectors.joining());
        return ("{'format': 1, 'size': [32, 32], 'nodes': [" + nodes + "]" + more + "}").replace('\'', '"');
    }

    public static Graph of(String nodes, String... keys) {
        return GraphReader.read(text(nodes, keys));
    }

    public static Texture render(Graph graph, String link) {
        return render(graph, link, Path.of(""));
    }

    public static Texture render(Graph graph, String link, Path folder) {
        RenderContext context = new RenderContext(graph.size(), NodeRig.WORKERS);
        return Evaluator.oneOff()
                .renderAll(Plan.of(graph, folder), List.of(OutputPort.parse(link)), context, share -> {})
                .get(0);
    }

    public static List<String> problems(Graph graph) {
        return Plan.of(graph, Path.of("")).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    public static void writePng(Path file, Texture texture) {
        SafeFile.write(file, out -> PngWriter.write(texture, 16, false, NodeRig.WORKERS, out));
    }
}
