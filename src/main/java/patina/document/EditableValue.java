package patina.document;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.edit.ExposedParamEdits;
import patina.graph.edit.ParamEdits;
import patina.graph.edit.StoreLoadEdits;
import patina.node.Param;
import patina.nodes.graph.ImageNode;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.nodes.graph.StoreNode;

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
        return new EditableValue<>(
                document,
                labelFor(param),
                graph -> graph.find(id)
                        .map(node -> node.value(param, document.environment()))
                        .orElse(param.defaultValue()),
                (graph, value) -> graph.find(id)
                        .map(node -> written(document, graph, node, param, value))
                        .orElse(graph));
    }

    /** An exposed parameter of the open graph or group. */
    public static <T> EditableValue<T> exposed(Document document, Param<T> param) {
        return new EditableValue<>(
                document,
                labelFor(param),
                graph -> ExposedParamEdits.named(graph, param.name())
                        .map(exposed -> exposed.targets().get(0))
                        .flatMap(target -> valueAt(document, graph, target, param))
                        .orElse(param.defaultValue()),
                (graph, value) -> ExposedParamEdits.set(graph, param, value));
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

    @SuppressWarnings("ReferenceEquality") // Comparing two graphs takes longer than reading one value.
    private T in(Graph graph) {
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
                .map(param -> (T) graph.node(target.node()).value(param, document.environment()));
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
