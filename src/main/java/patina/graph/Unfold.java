package patina.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import patina.op.Names;
import patina.ops.graph.InputNode;
import patina.ops.graph.Load;
import patina.ops.graph.OutputNode;
import patina.ops.graph.Store;

/** Puts a copy of a group's nodes in the place of a node that uses it. */
final class Unfold {
    private final Graph graph;
    private final Node use;
    private final GroupType type;
    private final Network inner;
    private final Map<String, String> newIds = new HashMap<>();

    Unfold(Graph graph, Node use, GroupType type) {
        this.graph = graph;
        this.use = use;
        this.type = type;
        this.inner = type.body().withExposedValues(use.params());
        Set<String> taken = new HashSet<>(graph.body().nodes().keySet());
        for (Node node : inner.nodes().values()) {
            if (!node.is(InputNode.TYPE) && !node.is(OutputNode.TYPE)) {
                String id = Ids.fresh(node.id(), taken::contains);
                taken.add(id);
                newIds.put(node.id(), id);
            }
        }
    }

    Grouping.Result result() {
        List<Node> kept = inner.nodes().values().stream()
                .filter(node -> newIds.containsKey(node.id()))
                .toList();
        float dx = use.place().x()
                - (float) kept.stream()
                        .mapToDouble(node -> node.place().x())
                        .average()
                        .orElse(0);
        float dy = use.place().y()
                - (float) kept.stream()
                        .mapToDouble(node -> node.place().y())
                        .average()
                        .orElse(0);
        UnaryOperator<Node> storeNames = separateStores();
        List<Node> nodes = kept.stream()
                .map(storeNames)
                .map(node -> node.relinked(this::outside)
                        .withId(newIds.getOrDefault(node.id(), node.id()))
                        .movedTo(node.place().plus(dx, dy)))
                .toList();
        Stream<Comment> comments = inner.comments().stream()
                .map(comment -> comment.withBounds(comment.at().plus(dx, dy), comment.width(), comment.height()));
        Network body = graph.body()
                .mapNodes(node -> node.relinked(this::fromUse))
                .withExposed(exposed())
                .without(Set.of(use.id()))
                .with(nodes)
                .withComments(Stream.concat(graph.body().comments().stream(), comments)
                        .toList());
        Graph unfolded = graph.withBody(body);
        List<Exposed> own = exposedOnlyByTheGroup();
        for (Exposed param : own) {
            unfolded = Exposing.added(unfolded, param, own);
        }
        return new Grouping.Result(unfolded, new TreeSet<>(newIds.values()));
    }

    private Optional<Link> fromUse(Link link) {
        if (!link.node().equals(use.id())) {
            return Optional.of(link);
        }
        int index = link.indexIn(type);
        return index < 0 || type.outputNodes().isEmpty()
                ? Optional.empty()
                : outside(Link.to(type.outputNodes().get(index).id()));
    }

    /** Where an inner wire leads once the input and output nodes are gone. */
    private Optional<Link> outside(Link start) {
        Optional<Link> link = Optional.of(start);
        for (int hops = 0; link.isPresent() && hops <= inner.nodes().size(); hops++) {
            String id = newIds.get(link.get().node());
            if (id != null) {
                return Optional.of(link.get().withNode(id));
            }
            Optional<Node> port = inner.find(link.get().node());
            Optional<Link> feed =
                    port.filter(node -> node.is(InputNode.TYPE)).flatMap(node -> use.input(Names.fold(node.id())));
            if (feed.isPresent()) {
                return feed;
            }
            link = port.flatMap(node -> node.inputs().values().stream().findFirst());
        }
        return Optional.empty();
    }

    /** Store names were private to the group; now they must differ from the graph's. */
    private UnaryOperator<Node> separateStores() {
        Set<String> taken = new HashSet<>(graph.body().stores().keySet());
        Map<String, String> names = new HashMap<>();
        Map<String, String> nameOfStore = new HashMap<>();
        new TreeMap<>(inner.stores()).forEach((name, stores) -> {
            String fresh = Ids.fresh(name, taken::contains);
            taken.add(fresh);
            names.put(name, fresh);
            stores.forEach(store -> nameOfStore.put(store.id(), fresh));
        });
        return node -> {
            String loaded = node.is(Load.TYPE) ? names.get(Names.fold(node.value(Load.TYPE.name))) : null;
            String stored = nameOfStore.get(node.id());
            if (loaded != null) {
                return node.with(Load.TYPE.name, loaded);
            }
            return stored == null ? node : node.with(Store.TYPE.name, stored);
        };
    }

    private List<Exposed> exposed() {
        return graph.body().exposed().stream()
                .map(param -> inheriting(param)
                        .withTargets(param.targets().stream()
                                .flatMap(this::targetsFor)
                                .toList()))
                .toList();
    }

    /** With the range and the help that it has so far taken from the group. */
    private Exposed inheriting(Exposed param) {
        return inner.exposed().stream()
                .filter(own -> param.targets().get(0).equals(new Exposed.Target(use.id(), own.name())))
                .findFirst()
                .map(own -> param.withLimits(param.limits().or(own::limits))
                        .withHelp(param.help().isBlank() ? own.help() : param.help()))
                .orElse(param);
    }

    /** These become the graph's, so that their names, ranges and help are not lost. */
    private List<Exposed> exposedOnlyByTheGroup() {
        return inner.exposed().stream()
                .flatMap(param -> {
                    Exposed.Target outside = new Exposed.Target(use.id(), param.name());
                    return Exposing.setting(graph, outside).isPresent()
                            ? Stream.empty()
                            : Stream.of(param.withTargets(targetsFor(outside).toList()));
                })
                .filter(param -> !param.targets().isEmpty())
                .toList();
    }

    private Stream<Exposed.Target> targetsFor(Exposed.Target target) {
        if (!target.node().equals(use.id())) {
            return Stream.of(target);
        }
        return inner.exposed().stream()
                .filter(param -> param.name().equals(target.param()))
                .flatMap(param -> param.targets().stream())
                .flatMap(each ->
                        Stream.ofNullable(newIds.get(each.node())).map(id -> new Exposed.Target(id, each.param())));
    }
}
