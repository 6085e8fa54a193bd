package patina.graph.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import patina.algorithm.surface.Heights;
import patina.eval.GraphOutput;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.eval.Source;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.WireKinds;
import patina.json.Json;
import patina.node.ExpressionJson;
import patina.node.Names;
import patina.node.WireKind;
import patina.nodes.graph.Role;
import patina.nodes.material.MapsNode;
import patina.nodes.material.MaterialNode;

/**
 * What takes the place of a group's port {@code material} when it is unfolded. The graph's plan tells which output
 * supplies each map, and the depth.
 */
final class UngroupedMaterial {
    private static final MaterialNode MATERIAL = MaterialNode.TYPE;

    private final Network body;
    private final Map<Role, GraphOutput> suppliers;

    /** The output node that is given a material, if one is. */
    private final Optional<Node> whole;

    /** Nothing if the group cannot render, as while an input has no wire. */
    private final Optional<Float> depth;

    private final List<Node> nodes = new ArrayList<>();
    private final String id;

    /** {@code body} is the group's, with the values of {@code use}. */
    UngroupedMaterial(Graph graph, Node use, GroupType type, Network body) {
        this.body = body;
        Plan plan = Plan.withoutFolder(graph);
        WireKinds kinds = new WireKinds(graph.body(), AvailableTypes.of(graph));
        List<Node> outputs = type.materialOutputs();
        List<Source> sources =
                outputs.stream().map(node -> plan.source(portOf(use, node))).toList();
        suppliers = GraphOutputs.of(outputs, sources).byRole();
        whole = outputs.stream()
                .filter(node -> kinds.carriedBy(portOf(use, node)) == WireKind.MATERIAL)
                .findFirst();
        depth = depthOf(plan.source(new OutputPort(use.id(), GroupType.MATERIAL_PORT)));
        if (whole.isPresent() && suppliers.values().stream().allMatch(this::isOfWhole)) {
            id = whole.get().id();
            return;
        }
        id = Ids.fresh(GroupType.MATERIAL_PORT, body.nodes()::containsKey);
        // A base would lose its normal and occlusion to another height, and would impose its depth.
        boolean onBase = whole.isPresent()
                && Optional.ofNullable(suppliers.get(Role.HEIGHT))
                        .map(this::isOfWhole)
                        .orElse(true)
                && depth.equals(depthOf(plan.source(portOf(use, whole.get()))));
        Node material = withSeparateMaps(
                Node.newest(id, MATERIAL).movedTo(outputs.get(0).place()));
        nodes.add(
                onBase
                        ? material.withInput(
                                MATERIAL.base.name(),
                                OutputPort.of(whole.orElseThrow().id()))
                        : withDepth(withMapsOfWhole(material)));
    }

    /** The node, in the group's body or among {@link #nodes}, that gives the material. */
    String id() {
        return id;
    }

    /** To be added to the group's body. */
    List<Node> nodes() {
        return nodes;
    }

    private boolean isOfWhole(GraphOutput output) {
        return whole.equals(Optional.of(output.node()));
    }

    private Node withSeparateMaps(Node blank) {
        Node material = blank;
        for (GraphOutput output : suppliers.values()) {
            if (!isOfWhole(output)) {
                material = material.withInput(
                        MATERIAL.inputFor(output.role()).name(),
                        OutputPort.of(output.node().id()));
                material = output.role() == Role.NORMAL
                        ? material.with(MATERIAL.convention, output.convention())
                        : material;
            }
        }
        return material;
    }

    private Node withMapsOfWhole(Node gathering) {
        if (whole.isEmpty()) {
            return gathering;
        }
        Node maps = Node.newest(Ids.fresh("maps", body.nodes()::containsKey), MapsNode.TYPE)
                .movedTo(whole.get().place())
                .withInput(
                        MapsNode.TYPE.material.name(), OutputPort.of(whole.get().id()));
        nodes.add(maps);
        Node material = gathering;
        for (GraphOutput output : suppliers.values()) {
            if (isOfWhole(output)) {
                material = material.withInput(
                        MATERIAL.inputFor(output.role()).name(), new OutputPort(maps.id(), Names.of(output.role())));
            }
        }
        return material;
    }

    /** A depth that comes from an expression in the group's own {@code normal} node keeps following it. */
    private Node withDepth(Node material) {
        Optional<Json> strength = strengthOfNormal();
        Optional<String> expression = strength.flatMap(ExpressionJson::textOf);
        if (expression.isPresent()) {
            return material.withParam(
                    MATERIAL.depth.name(), ExpressionJson.of("abs(" + expression.get() + ") * " + Heights.RELIEF));
        }
        return depth.or(() -> strength.flatMap(UngroupedMaterial::depthAt))
                .map(found -> material.with(MATERIAL.depth, Math.min(1, found)))
                .orElse(material);
    }

    /** That of the nearest {@code normal} node upstream, unless a group lies on the way. */
    private Optional<Json> strengthOfNormal() {
        Set<String> seen = new HashSet<>();
        Optional<Node> node = Optional.ofNullable(suppliers.get(Role.NORMAL)).map(GraphOutput::node);
        while (node.isPresent()
                && !node.get().type().equals("normal")
                && !GroupType.isGroup(node.get().type())
                && seen.add(node.get().id())) {
            node = node.get().inputs().values().stream().findFirst().flatMap(wire -> body.find(wire.node()));
        }
        return node.filter(found -> found.type().equals("normal"))
                .map(normal -> normal.params().get("strength"));
    }

    private static Optional<Float> depthAt(Json strength) {
        return strength instanceof Json.Num number
                ? Optional.of(Math.abs(number.value().floatValue()) * Heights.RELIEF)
                : Optional.empty();
    }

    private static Optional<Float> depthOf(Source source) {
        return source instanceof Source.Material material ? Optional.of(material.depth()) : Optional.empty();
    }

    private static OutputPort portOf(Node use, Node output) {
        return new OutputPort(use.id(), Names.fold(output.id()));
    }
}
