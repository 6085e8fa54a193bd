package patina.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patina.math.Floats;
import patina.node.Environment;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.nodes.Catalog;

/** The node types that one graph can name: the built-in types, its groups and its references. Not thread-safe. */
public final class AvailableTypes {
    public static final int MAX_NESTING = 64;

    private final Catalog catalog;
    private final Graph graph;
    private final Map<String, GroupType> declared = new HashMap<>();
    private final Set<String> beingDeclared = new HashSet<>();

    public AvailableTypes(Catalog catalog, Graph graph) {
        this.catalog = catalog;
        this.graph = graph;
    }

    public static AvailableTypes of(Graph graph) {
        return new AvailableTypes(Catalog.standard(), graph);
    }

    public Optional<NodeType> find(String type) {
        return GroupType.isGroup(type) ? group(type) : catalog.find(type).map(NodeType.class::cast);
    }

    public Optional<NodeType> of(Node node) {
        return find(node.type());
    }

    /** Empty unless the node uses a group that exists. */
    public Optional<GroupType> groupOf(Node node) {
        return of(node).filter(GroupType.class::isInstance).map(GroupType.class::cast);
    }

    /** Why a reference cannot be followed. */
    public Optional<String> referenceError(String type) {
        return graph.references().error(type);
    }

    /** The type of the shipped group that has this name. */
    public Optional<String> libraryType(String name) {
        return Optional.of(ReferenceTypes.LIBRARY + name)
                .filter(graph.references().libraryTypes()::contains);
    }

    public List<String> names() {
        return Stream.concat(
                        catalog.types().stream(),
                        graph.groups().keySet().stream().map(name -> GroupType.PREFIX + name))
                .toList();
    }

    /** Enough to evaluate a network's expressions: its variables and the graph's seed. It has no size or folder. */
    public Environment environmentOf(Network network) {
        return network.environment(new Environment(graph.seed(), Environment.NONE.size(), Environment.NONE.folder()));
    }

    /** The variables, and the exposed parameters whose first target exists. Each default is the present value. */
    public List<Param<?>> exposedBy(Network network) {
        return network.params().stream()
                .flatMap(param -> paramOf(network, param).stream())
                .toList();
    }

    /** One of {@link #exposedBy}. */
    public Optional<Param<?>> paramOf(Network network, NetworkParam declared) {
        if (!(declared instanceof ExposedParam exposed)) {
            return Optional.of(((Variable) declared).param());
        }
        ExposedParam.Target first = exposed.firstTarget();
        return target(network, first)
                .map(param -> expose(exposed, param, network.node(first.node()), environmentOf(network)));
    }

    public Optional<Param<?>> target(Network network, ExposedParam.Target target) {
        return network.find(target.node()).flatMap(this::of).flatMap(type -> type.findParam(target.param()));
    }

    private Optional<NodeType> group(String type) {
        Network body = graph.definition(type).orElse(null);
        if (body != null
                && !declared.containsKey(type)
                && beingDeclared.size() <= MAX_NESTING
                && beingDeclared.add(type)) {
            declared.put(type, new GroupType(type, body, exposedBy(body), new WireKinds(body, this)));
            beingDeclared.remove(type);
        }
        return Optional.ofNullable(declared.get(type));
    }

    private static <T> Param<T> expose(ExposedParam exposed, Param<T> target, Node node, Environment environment) {
        ParamKind<T> kind =
                exposed.limits().map(limits -> narrowed(target.kind(), limits)).orElse(target.kind());
        String help = exposed.help().isBlank() ? target.help() : exposed.help();
        Param<T> param = new Param<>(exposed.name(), kind, node.value(target, environment), help);
        target.starts().forEach(param::start);
        return param;
    }

    @SuppressWarnings("unchecked") // Each branch returns the same sort of kind that it was given.
    private static <T> ParamKind<T> narrowed(ParamKind<T> kind, ExposedParam.Limits limits) {
        if (kind instanceof ParamKind.Real real) {
            return (ParamKind<T>) new ParamKind.Real(narrowed(real.range(), limits));
        }
        if (kind instanceof ParamKind.Int whole) {
            return (ParamKind<T>) new ParamKind.Int(narrowed(whole.range(), limits));
        }
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return (ParamKind<T>) new ParamKind.PerAxis<>(narrowed(axes.each(), limits));
        }
        return kind;
    }

    private static Range narrowed(Range range, ExposedParam.Limits limits) {
        float min = Floats.clamp(limits.min(), range.min(), range.max());
        float max = Floats.clamp(limits.max(), range.min(), range.max());
        return new Range(min, max, min, max, range.unit());
    }
}
