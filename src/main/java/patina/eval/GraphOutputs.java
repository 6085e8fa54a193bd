package patina.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.WireKinds;
import patina.node.Names;
import patina.node.WireKind;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/**
 * The pictures that some output nodes stand for, and which of them supplies each role. A material's maps are named by
 * role. Where another output has that name, and in every material but the first, the node's id goes before the role.
 */
public final class GraphOutputs {
    private final List<GraphOutput> all = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private boolean emptyMaterial;

    private GraphOutputs() {}

    /** One picture for each output node, from the wiring alone. A material counts as its colour. */
    public static GraphOutputs outline(Graph graph) {
        return of(graph.body().ofType(OutputNode.TYPE), node -> Optional.empty(), givenMaterial(graph));
    }

    /** A material that cannot be rendered counts as its colour, so that whoever asks for that learns the cause. */
    static GraphOutputs of(Plan plan) {
        return of(
                plan.graph().body().ofType(OutputNode.TYPE),
                node -> materialIn(plan.source(OutputPort.of(node.id()))),
                givenMaterial(plan.graph()));
    }

    /** There is one source for each output node. */
    public static GraphOutputs of(List<Node> nodes, List<Source> sources) {
        return of(nodes, node -> materialIn(sources.get(nodes.indexOf(node))), node -> false);
    }

    private static GraphOutputs of(
            List<Node> nodes, Function<Node, Optional<Source.Material>> materialOf, Predicate<Node> countsAsColor) {
        GraphOutputs outputs = new GraphOutputs();
        TreeMap<Node, Source.Material> materials =
                new TreeMap<>(Comparator.comparing((Node node) -> !node.id().equals(GroupType.MATERIAL_PORT))
                        .thenComparing(Node::id));
        for (Node node : nodes) {
            Optional<Source.Material> material = materialOf.apply(node);
            if (material.isPresent()) {
                materials.put(node, material.get());
            } else {
                Role role = countsAsColor.test(node) ? Role.COLOR : node.value(OutputNode.TYPE.role);
                outputs.addPicture(node, OutputPort.of(node.id()), role);
            }
        }
        materials.forEach((node, material) -> outputs.addMaterial(node, material, materials.firstKey()));
        return outputs;
    }

    /**
     * What one port of any node stands for. An output node gives what it gives in an export. Any other port is named
     * after itself, and has roles only if it is a material or one of its maps.
     */
    public static GraphOutputs ofPort(Plan plan, OutputPort port) {
        GraphOutputs outputs = new GraphOutputs();
        Optional<Source.Material> material = materialIn(plan.source(port));
        Optional<Node> outputNode = outputNodeOf(plan, port);
        outputs.emptyMaterial = material.filter(found -> found.maps().isEmpty()).isPresent();
        if (material.isEmpty()) {
            return ofPicture(plan, port);
        }
        if (outputNode.isPresent()) {
            plan.outputs().all.stream()
                    .filter(output -> output.node().equals(outputNode.get()))
                    .forEach(output ->
                            outputs.addMap(output.name(), output.node(), port, output.role(), material.get(), false));
        } else {
            Node node = standIn(port);
            material.get()
                    .maps()
                    .keySet()
                    .forEach(role ->
                            outputs.addMap(node.id() + "_" + Names.of(role), node, port, role, material.get(), false));
        }
        return outputs;
    }

    /** As {@link #ofPort}, but always one picture: of a material, its colour. */
    public static GraphOutputs ofPicture(Plan plan, OutputPort port) {
        GraphOutputs outputs = new GraphOutputs();
        Node node = outputNodeOf(plan, port).orElseGet(() -> standIn(port));
        Role role = materialIn(plan.source(port)).isPresent()
                ? Role.COLOR
                : port.role().orElse(node.value(OutputNode.TYPE.role));
        outputs.addPicture(node, port, role);
        return outputs;
    }

    /** Of several with one role, the one named after it counts, or else the first. */
    public static <T> Map<Role, T> choose(List<T> outputs, Function<T, String> name, Function<T, Role> roleOf) {
        Map<Role, T> chosen = new EnumMap<>(Role.class);
        for (T output : outputs) {
            Role role = roleOf.apply(output);
            if (!chosen.containsKey(role) || name.apply(output).equals(Names.of(role))) {
                chosen.put(role, output);
            }
        }
        chosen.remove(Role.OTHER);
        return chosen;
    }

    public List<GraphOutput> all() {
        return List.copyOf(all);
    }

    public List<OutputPort> ports() {
        return all.stream().map(GraphOutput::port).toList();
    }

    /** Whether a node is given a material with no map, and so stands for no picture. */
    public boolean hasEmptyMaterial() {
        return emptyMaterial;
    }

    /** The one that supplies each role, for exports and previews alike. Outputs with no wire do not count. */
    public Map<Role, GraphOutput> byRole() {
        return choose(candidates(), GraphOutput::name, GraphOutput::role);
    }

    /** The one to show when nothing else is chosen: that of the first role. */
    public Optional<GraphOutput> main() {
        return Stream.concat(byRole().values().stream(), all.stream()).min(Comparator.comparing(GraphOutput::role));
    }

    /** One message for each output that has a role, but is not the one that supplies it. */
    public List<String> passedOver() {
        Map<Role, GraphOutput> chosen = byRole();
        List<String> messages = new ArrayList<>();
        for (GraphOutput output : candidates()) {
            GraphOutput used = chosen.get(output.role());
            if (used != null && !used.equals(output)) {
                String id = "\"" + used.node().id() + "\"";
                messages.add("outputs " + id + " and \"" + output.node().id() + "\" both have the role "
                        + Names.of(used.role()) + "; the material uses " + id);
            }
        }
        return messages;
    }

    /** For the maps that are not named by their role alone, and for a material that has none. */
    List<Problem> clashes() {
        return warnings;
    }

    private static Predicate<Node> givenMaterial(Graph graph) {
        WireKinds kinds = new WireKinds(graph.body(), AvailableTypes.of(graph));
        return node -> kinds.carriedBy(OutputPort.of(node.id())) == WireKind.MATERIAL;
    }

    private static Optional<Source.Material> materialIn(Source source) {
        return source instanceof Source.Material material ? Optional.of(material) : Optional.empty();
    }

    private static Optional<Node> outputNodeOf(Plan plan, OutputPort port) {
        return plan.graph()
                .find(port.node())
                .filter(node -> node.is(OutputNode.TYPE) && port.role().isEmpty());
    }

    private static Node standIn(OutputPort port) {
        return Node.of(Ids.from(port.toString(), "node"), OutputNode.TYPE.type());
    }

    private List<GraphOutput> candidates() {
        return all.stream()
                .filter(output -> !output.spare()
                        && (output.depth().isPresent()
                                || !output.node().inputs().isEmpty()))
                .toList();
    }

    private void addPicture(Node node, OutputPort port, Role role) {
        names.add(node.id());
        all.add(new GraphOutput(
                node.id(), node, port, role, node.value(OutputNode.TYPE.convention), Optional.empty(), false));
    }

    private void addMaterial(Node node, Source.Material material, Node first) {
        boolean spare = !node.equals(first);
        if (material.maps().isEmpty()) {
            emptyMaterial = true;
            warn(node, "its material has no map, so it exports nothing");
        } else if (spare) {
            warn(
                    node,
                    "the graph's material is that of \"" + first.id() + "\", so the files of this one have \""
                            + node.id() + "_\" before each role");
        }
        for (Role role : material.maps().keySet()) {
            String plain = Names.of(role);
            String name = spare || names.contains(plain) ? Ids.fresh(node.id() + "_" + plain, names::contains) : plain;
            if (!spare && !name.equals(plain)) {
                warn(node, "another output is called \"" + plain + "\", so this map is exported as \"" + name + "\"");
            }
            addMap(name, node, OutputPort.of(node.id()), role, material, spare);
        }
    }

    private void addMap(String name, Node node, OutputPort port, Role role, Source.Material material, boolean spare) {
        names.add(name);
        all.add(new GraphOutput(
                name, node, port.map(role), role, NormalConvention.OPENGL, Optional.of(material.depth()), spare));
    }

    private void warn(Node node, String message) {
        warnings.add(Problem.warning(node.id(), message));
    }
}
