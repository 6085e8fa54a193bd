package patina.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Node;
import patina.graph.Variable;
import patina.graph.edit.ExposedParamEdits;
import patina.graph.edit.ParamEdits;
import patina.graph.edit.StoreLoadEdits;
import patina.graph.edit.VariableEdits;
import patina.json.Json;
import patina.node.Axis;
import patina.node.BadValueException;
import patina.node.ExpressionJson;
import patina.node.Names;
import patina.node.Param;
import patina.node.ParamKind;
import patina.nodes.graph.ImageNode;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.nodes.graph.StoreNode;
import patina.texture.Axes;

/** Lets a control read and edit one value of a document. It ignores edits once another group has been opened. */
public final class EditableValue<T> {
    private final Document document;
    private final List<String> scope;
    private final String label;
    private final Function<Graph, T> read;
    private final BiFunction<Graph, T, Graph> write;

    /** A part is read anew each time, since a control may have selected another while the graph stayed the same. */
    private final boolean part;

    /** Reading parses JSON, and each part of a control asks again on every step of a drag. */
    private @Nullable Reading<T> last;

    /** The same value as the file has it, if it may be an expression. */
    private @Nullable EditableValue<Json> json;

    private record Reading<T>(Graph graph, T value) {}

    /** {@code label} names the edit in the Undo menu. */
    public EditableValue(Document document, String label, Function<Graph, T> read, BiFunction<Graph, T, Graph> write) {
        this(document, label, read, write, false);
    }

    private EditableValue(
            Document document, String label, Function<Graph, T> read, BiFunction<Graph, T, Graph> write, boolean part) {
        this.part = part;
        this.document = document;
        this.scope = document.scope();
        this.label = label;
        this.read = read;
        this.write = write;
    }

    /** A parameter of a node. A control may outlive its node for a moment, and then edits nothing. */
    public static <T> EditableValue<T> of(Document document, String id, Param<T> param) {
        EditableValue<T> plain = new EditableValue<>(
                document,
                labelFor(param),
                graph -> graph.find(id)
                        .map(node -> node.value(param, graph.environment(document.folder())))
                        .orElse(param.defaultValue()),
                (graph, value) -> graph.find(id)
                        .map(node -> written(document, graph, node, param, value))
                        .orElse(graph));
        return plain.withExpressions(
                param,
                graph -> graph.find(id).map(node -> node.params().get(param.name())),
                (graph, json) -> graph.find(id)
                        .map(node -> graph.with(node.withParam(param.name(), json)))
                        .orElse(graph));
    }

    /** An exposed parameter of the open graph or group. */
    public static <T> EditableValue<T> exposed(Document document, Param<T> param) {
        EditableValue<T> plain = new EditableValue<>(
                document,
                labelFor(param),
                graph -> ExposedParamEdits.named(graph, param.name())
                        .map(ExposedParam::firstTarget)
                        .flatMap(target -> valueAt(document, graph, target, param))
                        .orElse(param.defaultValue()),
                (graph, value) -> ExposedParamEdits.set(
                        ImagePaths.assignExposed(graph, param.name(), value.toString(), document.folder()),
                        param,
                        value));
        return plain.withExpressions(
                param,
                graph -> ExposedParamEdits.named(graph, param.name())
                        .map(ExposedParam::firstTarget)
                        .flatMap(target -> graph.find(target.node())
                                .map(node -> node.params().get(target.param()))),
                (graph, json) -> graph.withBody(graph.body().withExposedValues(Map.of(param.name(), json))));
    }

    /** A variable of the open graph or group. */
    public static <T> EditableValue<T> variable(Document document, Param<T> param) {
        return new EditableValue<>(
                document,
                labelFor(param),
                graph -> VariableEdits.named(graph, param.name())
                        .map(Variable::param)
                        .filter(now -> now.kind().equals(param.kind()))
                        .map(now -> param.kind().read(now.defaultJson()))
                        .orElse(param.defaultValue()),
                (graph, value) -> VariableEdits.set(graph, param, value));
    }

    /** One axis of a pair, or both. It can be edited while the other axis is an expression. */
    public static <T> EditableValue<T> axis(EditableValue<Axes<T>> pair, ParamKind.PerAxis<T> kind, Axis axis) {
        if (pair.json == null) {
            return pair.part(axis::of, axis::with);
        }
        EditableValue<Json> json = pair.json.part(axis::of, axis::with);
        EditableValue<T> one = new EditableValue<>(
                pair.document,
                pair.label,
                graph -> axis.of(pair.in(graph)),
                (graph, value) -> json.with(graph, kind.each().write(kind.each().clamp(value))));
        one.json = json;
        return one;
    }

    /** The value as the file has it, if it may be an expression. Only through this can an expression be replaced. */
    public Optional<EditableValue<Json>> json() {
        return Optional.ofNullable(json);
    }

    /** Its expression, or those of its axes if they differ. */
    public List<Json> expressions() {
        return json().stream()
                .flatMap(stored -> Stream.of(Axis.X.of(stored.get()), Axis.Y.of(stored.get())))
                .filter(part -> ExpressionJson.textOf(part).isPresent())
                .distinct()
                .toList();
    }

    public T get() {
        return in(document.graph());
    }

    /** One step to undo. */
    public void set(T value) {
        if (document.scope().equals(scope)) {
            document.edit(label, graph -> write.apply(graph, value));
        }
    }

    /** Part of a drag, which {@link #finish} ends. */
    public void adjust(T value) {
        if (document.scope().equals(scope)) {
            document.adjust(this, label, graph -> write.apply(graph, value));
        }
    }

    /** The whole graph as it would be with another value. Nothing is edited. */
    public Graph rootWith(T value) {
        return document.rootAfter(graph -> write.apply(graph, value));
    }

    public void finish() {
        document.endGesture();
    }

    /** A part of this value, such as one axis. {@code put} gives the whole with another such part. */
    public <P> EditableValue<P> part(Function<T, P> take, BiFunction<T, P, T> put) {
        return new EditableValue<>(
                document,
                label,
                graph -> take.apply(in(graph)),
                (graph, value) -> write.apply(graph, put.apply(in(graph), value)),
                true);
    }

    Graph with(Graph graph, T value) {
        return write.apply(graph, value);
    }

    /** Gives this value a {@link #json}, and has it refuse a plain value while that holds an expression. */
    private EditableValue<T> withExpressions(
            Param<T> param, Function<Graph, Optional<Json>> stored, BiFunction<Graph, Json, Graph> store) {
        ParamKind<T> kind = param.kind();
        if (!ExpressionJson.suits(kind)) {
            return this;
        }
        Function<Graph, Optional<Json>> expression =
                stored.andThen(found -> found.filter(value -> ExpressionJson.isIn(kind, value)));
        EditableValue<T> guarded = new EditableValue<>(document, label, read, (graph, value) -> {
            if (expression.apply(graph).isPresent()) {
                throw new GraphException(Names.label(param.name()) + " is set by an expression. Remove that first.");
            }
            return with(graph, value);
        });
        guarded.json = new EditableValue<>(
                document,
                label,
                graph -> expression.apply(graph).orElseGet(() -> kind.write(in(graph))),
                (graph, value) -> ExpressionJson.isIn(kind, value)
                        ? store.apply(graph, value)
                        : with(graph, plainValue(kind, value)));
        return guarded;
    }

    private static <T> T plainValue(ParamKind<T> kind, Json value) {
        try {
            return kind.read(value);
        } catch (BadValueException e) {
            throw new GraphException(String.valueOf(e.getMessage()));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two graphs takes longer than reading one value.
    T in(Graph graph) {
        if (part || last == null || last.graph() != graph) {
            last = new Reading<>(graph, read.apply(graph));
        }
        return last.value();
    }

    @SuppressWarnings("unchecked") // An exposed parameter holds the same type of value as its first target.
    private static <T> Optional<T> valueAt(
            Document document, Graph graph, ExposedParam.Target target, Param<T> exposed) {
        return document.types()
                .target(graph.body(), target)
                .filter(param -> param.kind().name().equals(exposed.kind().name()))
                .map(param -> (T) graph.node(target.node()).value(param, graph.environment(document.folder())));
    }

    /** Sets a parameter and what depends on it: a store's loads, an output's name, or an image's colour conversion. */
    private static <T> Graph written(Document document, Graph graph, Node node, Param<T> param, T value) {
        if (param.equals(StoreNode.TYPE.name) && !value.toString().isBlank()) {
            return StoreLoadEdits.renamed(graph, node.id(), value.toString());
        }
        if (param.equals(ImageNode.TYPE.path)) {
            return graph.with(ImagePaths.assign(node, value.toString(), document.folder()));
        }
        return document.scope().isEmpty() && node.is(OutputNode.TYPE) && value instanceof Role role
                ? OutputRoles.assign(graph, node, role)
                : graph.with(ParamEdits.set(node, param, value));
    }

    private static String labelFor(Param<?> param) {
        return "Change " + param.name().replace('-', ' ');
    }
}
