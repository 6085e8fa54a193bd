package patina.graph.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.graph.ExposedParam;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.node.Names;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.StoreNode;

/** Puts a copy of a group's nodes in the place of a node that uses it. */
final class Ungrouping {
    private final Graph graph;
    private final Node use;
    private final GroupType type;
    private final Network inner;
    /** The inner node behind each of the group's outputs. */
    private final List<String> outputIds = new ArrayList<>();

    private final Map<String, String> newIds = new HashMap<>();

    Ungrouping(Graph graph, Node use, GroupType type) {
        this.graph = graph;
        this.use = use;
        this.type = type;
        type.outputNodes().forEach(node -> outputIds.add(node.id()));
        this.inner = withMaterial(type.body().withExposedValues(use.params()));
        Set<String> taken = new HashSet<>(graph.body().nodes().keySet());
        for (Node node : inner.nodes().values()) {
            if (!node.is(InputNode.TYPE) && !node.is(OutputNode.TYPE)) {
                String id = Ids.fresh(node.id(), taken::contains);
                taken.add(id);
                newIds.put(node.id(), id);
            }
        }
    }

    GroupEdits.Result result() {
        List<Node> kept = inner.nodes().values().stream()
                .filter(node -> newIds.containsKey(node.id()))
                .toList();
        double meanX = kept.stream()
                .collect(Collectors.averagingDouble(node -> node.place().x()));
        double meanY = kept.stream()
                .collect(Collectors.averagingDouble(node -> node.place().y()));
        float dx = use.place().x() - (float) meanX;
        float dy = use.place().y() - (float) meanY;
        UnaryOperator<Node> storeNames = separateStores();
        List<Node> nodes = kept.stream()
                .map(storeNames)
                .map(node -> node.rewired(this::outside)
                        .withId(newIds.getOrDefault(node.id(), node.id()))
                        .movedTo(node.place().plus(dx, dy)))
                .toList();
        Stream<Frame> frames = inner.frames().stream()
                .map(frame -> frame.withBounds(frame.at().plus(dx, dy), frame.width(), frame.height()));
        Network body = graph.body()
                .mapNodes(node -> node.rewired(this::fromUse))
                .withExposed(exposed())
                .without(Set.of(use.id()))
                .with(nodes)
                .withFrames(
                        Stream.concat(graph.body().frames().stream(), frames).toList());
        Graph unfolded = graph.withBody(body);
        List<ExposedParam> own = exposedOnlyByTheGroup();
        for (ExposedParam param : own) {
            unfolded = ExposedParamEdits.added(unfolded, param, own);
        }
        return new GroupEdits.Result(unfolded, new TreeSet<>(newIds.values()));
    }

    /** Finds or adds the node behind the group's port "material", if something reads that. */
    private Network withMaterial(Network body) {
        OutputPort port = new OutputPort(use.id(), GroupType.MATERIAL_PORT);
        if (type.materialOutputs().isEmpty()
                || graph.nodes().stream().noneMatch(node -> node.inputs().containsValue(port))) {
            return body;
        }
        UngroupedMaterial material = new UngroupedMaterial(graph, use, type, body);
        outputIds.add(material.id());
        return body.with(material.nodes());
    }

    private Optional<OutputPort> fromUse(OutputPort output) {
        if (!output.node().equals(use.id())) {
            return Optional.of(output);
        }
        int index = output.indexIn(type);
        return index < 0 || index >= outputIds.size() ? Optional.empty() : outside(OutputPort.of(outputIds.get(index)));
    }

    /** Where an inner wire leads once the input and output nodes are gone. */
    private Optional<OutputPort> outside(OutputPort start) {
        Optional<OutputPort> output = Optional.of(start);
        for (int hops = 0; output.isPresent() && hops <= inner.nodes().size(); hops++) {
            String id = newIds.get(output.get().node());
            if (id != null) {
                return Optional.of(output.get().withNode(id));
            }
            Optional<Node> port = inner.find(output.get().node());
            Optional<OutputPort> feed =
                    port.filter(node -> node.is(InputNode.TYPE)).flatMap(node -> use.input(Names.fold(node.id())));
            if (feed.isPresent()) {
                return feed;
            }
            output = port.flatMap(node -> node.inputs().values().stream().findFirst());
        }
        return Optional.empty();
    }

    /** Store names were private to the group; now they must differ from the graph's. */
    private UnaryOperator<Node> separateStores() {
        Set<String> taken = new HashSet<>(graph.body().stores().keySet());
        Map<String, String> names = new HashMap<>();
        for (String name : new TreeSet<>(inner.stores().keySet())) {
            String fresh = Ids.fresh(name, taken::contains);
            taken.add(fresh);
            names.put(name, fresh);
        }
        return node -> {
            String fresh = node.isStoreOrLoad() ? names.get(Names.fold(node.storeName())) : null;
            return fresh == null
                    ? node
                    : node.with(node.is(LoadNode.TYPE) ? LoadNode.TYPE.name : StoreNode.TYPE.name, fresh);
        };
    }

    private List<ExposedParam> exposed() {
        return graph.body().exposed().stream()
                .map(param -> inheriting(param)
                        .withTargets(param.targets().stream()
                                .flatMap(this::targetsFor)
                                .toList()))
                .toList();
    }

    /** With the range and the help that it has so far taken from the group. */
    private ExposedParam inheriting(ExposedParam param) {
        return inner.exposed().stream()
                .filter(own -> param.firstTarget().equals(new ExposedParam.Target(use.id(), own.name())))
                .findFirst()
                .map(own -> param.withLimits(param.limits().or(own::limits))
                        .withHelp(param.help().isBlank() ? own.help() : param.help()))
                .orElse(param);
    }

    /** These become the graph's, so that their names, ranges and help are not lost. */
    private List<ExposedParam> exposedOnlyByTheGroup() {
        return inner.exposed().stream()
                .flatMap(param -> {
                    ExposedParam.Target outside = new ExposedParam.Target(use.id(), param.name());
                    return ExposedParamEdits.setting(graph, outside).isPresent()
                            ? Stream.empty()
                            : Stream.of(param.withTargets(targetsFor(outside).toList()));
                })
                .filter(param -> !param.targets().isEmpty())
                .toList();
    }

    private Stream<ExposedParam.Target> targetsFor(ExposedParam.Target target) {
        if (!target.node().equals(use.id())) {
            return Stream.of(target);
        }
        return inner.findExposed(target.param()).stream()
                .flatMap(param -> param.targets().stream())
                .flatMap(each -> Stream.ofNullable(newIds.get(each.node()))
                        .map(id -> new ExposedParam.Target(id, each.param())));
    }
}
