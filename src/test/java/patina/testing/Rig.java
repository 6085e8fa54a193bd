package patina.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patina.json.Json;
import patina.json.JsonReader;
import patina.op.Args;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Output;
import patina.op.Values;
import patina.ops.Catalog;
import patina.simd.Simd;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** Renders one node by the names that a graph file uses: {@code Rig.node("invert").input("image", t).render()}. */
public final class Rig {
    /** Scalar, because cold vector code is slow and a suite of its own shows that both give the same bits. */
    public static final Workers WORKERS = Workers.of(2, Simd::scalar);

    private final Operator operator;
    private final Map<Input, Texture> inputs = new HashMap<>();
    private Values values;
    private Size size = Size.square(64);
    private Workers workers = WORKERS;
    private Path folder = Path.of("");
    private int graphSeed;

    private Rig(Operator operator) {
        this.operator = operator;
        this.values = Values.DEFAULTS.withVersion(operator.newestVersion());
    }

    public static Rig node(String type) {
        return new Rig(Catalog.standard().find(type).orElseThrow());
    }

    /** Takes a number, a switch, a bare word, or JSON in which single quotes may stand for double ones. */
    public Rig set(String name, Object value) {
        String text = value.toString();
        Json json = value instanceof Json given
                ? given
                : value instanceof String && !text.startsWith("[") && !text.startsWith("{")
                        ? Json.of(text)
                        : JsonReader.parse(text.replace('\'', '"'));
        values = values.withJson(operator.findParam(name).orElseThrow(), json);
        return this;
    }

    /** Also sets the size to the texture's. */
    public Rig input(String name, Texture texture) {
        inputs.put(operator.findInput(name).orElseThrow(), texture);
        size = texture.size();
        return this;
    }

    /** In place of the newest. */
    public Rig version(int number) {
        values = values.withVersion(number);
        return this;
    }

    public List<String> warnings() {
        return operator.warnings(args());
    }

    public Rig size(int width, int height) {
        size = new Size(width, height);
        return this;
    }

    public Rig workers(Workers others) {
        workers = others;
        return this;
    }

    public Rig folder(Path path) {
        folder = path;
        return this;
    }

    public Rig graphSeed(int seed) {
        graphSeed = seed;
        return this;
    }

    public Args args() {
        return new Args(values, Map.copyOf(inputs), graphSeed, folder);
    }

    public Frame frame() {
        return new Frame(size, workers);
    }

    public Texture render() {
        return renderAll().get(0);
    }

    public Texture render(String output) {
        return renderAll()
                .get(operator.outputs().stream().map(Output::name).toList().indexOf(output));
    }

    public List<Texture> renderAll() {
        return operator.renderAll(args(), frame());
    }
}
