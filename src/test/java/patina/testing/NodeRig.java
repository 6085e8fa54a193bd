package patina.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patina.json.Json;
import patina.json.JsonReader;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Output;
import patina.node.Values;
import patina.nodes.Catalog;
import patina.simd.Simd;
import patina.texture.PlanePool;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** Renders one node by the names that a graph file uses: {@code Rig.node("invert").input("image", t).render()}. */
public final class NodeRig {
    /** Scalar, because cold vector code is slow and a suite of its own shows that both give the same bits. */
    public static final Workers WORKERS = Workers.of(2, Simd::scalar);

    private final BuiltInNode nodeType;
    private final Map<Input, Texture> inputs = new HashMap<>();
    private Values values;
    private Size size = Size.square(64);
    private Workers workers = WORKERS;
    private Path folder = Path.of("");
    private int graphSeed;

    private NodeRig(BuiltInNode nodeType) {
        this.nodeType = nodeType;
        this.values = Values.DEFAULTS.withVersion(nodeType.newestVersion());
    }

    public static NodeRig node(String type) {
        return new NodeRig(Catalog.standard().find(type).orElseThrow());
    }

    /** Takes a number, a switch, a bare word, or JSON in which single quotes may stand for double ones. */
    public NodeRig set(String name, Object value) {
        String text = value.toString();
        Json json = value instanceof Json given
                ? given
                : value instanceof String && !text.startsWith("[") && !text.startsWith("{")
                        ? Json.of(text)
                        : JsonReader.parse(text.replace('\'', '"'));
        values = values.withJson(nodeType.findParam(name).orElseThrow(), json);
        return this;
    }

    /** Also sets the size to the texture's. */
    public NodeRig input(String name, Texture texture) {
        inputs.put(nodeType.findInput(name).orElseThrow(), texture);
        size = texture.size();
        return this;
    }

    /** In place of the newest. */
    public NodeRig version(int number) {
        values = values.withVersion(number);
        return this;
    }

    public List<String> warnings() {
        return nodeType.warnings(args());
    }

    public NodeRig size(int width, int height) {
        size = new Size(width, height);
        return this;
    }

    public NodeRig workers(Workers others) {
        workers = others;
        return this;
    }

    public NodeRig folder(Path path) {
        folder = path;
        return this;
    }

    public NodeRig graphSeed(int seed) {
        graphSeed = seed;
        return this;
    }

    public Args args() {
        return new Args(values, Map.copyOf(inputs), new Environment(graphSeed, size, folder));
    }

    public RenderContext context() {
        return new RenderContext(size, workers);
    }

    /** The first output. As in a graph, the outputs on demand are not computed for it. */
    public Texture render() {
        return nodeType.renderAll(args(), context()).get(0);
    }

    /** Renders the first output into planes of the pool, and gives them back, as an export does once it is read. */
    public Texture renderReusing(PlanePool pool) {
        Texture result = nodeType.renderAll(args(), new RenderContext(size, workers, size.width(), pool))
                .get(0);
        pool.hold(result, 1);
        pool.release(result);
        return result;
    }

    public Texture render(String output) {
        return renderAll()
                .get(nodeType.outputs().stream().map(Output::name).toList().indexOf(output));
    }

    public List<Texture> renderAll() {
        return everyOutput(nodeType, args(), context());
    }

    /** With those on demand. */
    public static List<Texture> everyOutput(BuiltInNode type, Args args, RenderContext context) {
        List<Texture> textures = new ArrayList<>(type.renderAll(args, context));
        type.outputs().stream()
                .filter(Output::onDemand)
                .forEach(output -> textures.add(type.renderOnDemand(output, args, context)));
        return textures;
    }
}
