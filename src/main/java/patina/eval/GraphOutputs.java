package patina.eval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.node.Names;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/**
 * The pictures that some output nodes stand for. A material's maps are named by role. Where another output has that
 * name, and in every material but the first, the node's id goes before the role.
 */
public final class GraphOutputs {
    private final List<GraphOutput> all = new ArrayList<>();
    private final List<Problem> clashes = new ArrayList<>();
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private GraphOutputs() {}

    /** Those of a graph's own output nodes. */
    static GraphOutputs of(Plan plan) {
        List<Node> nodes = plan.graph().body().ofType(OutputNode.TYPE);
        return of(
                nodes,
                nodes.stream()
                        .map(node -> plan.source(OutputPort.of(node.id())))
                        .toList());
    }

    /** There is one source for each output node. */
    static GraphOutputs of(List<Node> nodes, List<Source> sources) {
        GraphOutputs outputs = new GraphOutputs();
        List<Integer> materials = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (sources.get(i) instanceof Source.Material) {
                materials.add(i);
            } else {
                outputs.addPicture(nodes.get(i), OutputPort.of(nodes.get(i).id()));
            }
        }
        materials.sort(Comparator.comparing(i -> !nodes.get(i).id().equals(GroupType.MATERIAL_PORT)));
        for (int i : materials) {
            Node node = nodes.get(i);
            outputs.addMaps(
                    node, OutputPort.of(node.id()), (Source.Material) sources.get(i), nodes.get(materials.get(0)));
        }
        return outputs;
    }

    /** What one port of any node stands for. Only an output node and a material's maps have roles. */
    public static GraphOutputs ofPort(Plan plan, OutputPort port) {
        Node node = plan.graph()
                .find(port.node())
                .filter(found -> found.is(OutputNode.TYPE) && port.role().isEmpty())
                .orElseGet(() -> Node.of(Ids.from(port.toString(), "node"), OutputNode.TYPE.type())
                        .with(OutputNode.TYPE.role, port.role().orElse(Role.OTHER)));
        GraphOutputs outputs = new GraphOutputs();
        if (plan.source(port) instanceof Source.Material material) {
            outputs.addMaps(node, port, material, node);
        } else {
            outputs.addPicture(node, port);
        }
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

    /** The one that supplies each role, for exports and previews alike. Outputs with no wire do not count. */
    public Map<Role, GraphOutput> byRole() {
        return choose(candidates(), GraphOutput::name, GraphOutput::role);
    }

    /** One message for each output that has a role, but is not the one that supplies it. */
    public List<String> passedOver() {
        Map<Role, GraphOutput> chosen = byRole();
        return candidates().stream()
                .flatMap(output -> Optional.ofNullable(chosen.get(output.role()))
                        .filter(used -> !used.equals(output))
                        .map(used -> "outputs \"" + used.node().id() + "\" and \""
                                + output.node().id()
                                + "\" both have the role " + Names.of(used.role()) + "; the material uses \""
                                + used.node().id() + "\"")
                        .stream())
                .toList();
    }

    /** Warnings for the maps that are not named by their role alone, and for a material that has none. */
    List<Problem> clashes() {
        return clashes;
    }

    private List<GraphOutput> candidates() {
        return all.stream()
                .filter(output -> !output.spare()
                        && (output.depth().isPresent()
                                || !output.node().inputs().isEmpty()))
                .toList();
    }

    private void addPicture(Node node, OutputPort port) {
        names.add(node.id());
        Role role = node.value(OutputNode.TYPE.role);
        all.add(new GraphOutput(
                node.id(), node, port, role, node.value(OutputNode.TYPE.convention), Optional.empty(), false));
    }

    private void addMaps(Node node, OutputPort port, Source.Material material, Node first) {
        boolean spare = !node.equals(first);
        if (material.maps().isEmpty()) {
            clashes.add(Problem.warning(node.id(), "its material has no map, so it exports nothing"));
        } else if (spare) {
            clashes.add(Problem.warning(
                    node.id(),
                    "the graph's material is that of \"" + first.id() + "\", so these maps are exported as " + node.id()
                            + "_color and so on"));
        }
        for (Role role : material.maps().keySet()) {
            String plain = Names.of(role);
            String name = spare || names.contains(plain) ? Ids.fresh(node.id() + "_" + plain, names::contains) : plain;
            if (!spare && !name.equals(plain)) {
                clashes.add(Problem.warning(
                        node.id(),
                        "another output is called \"" + plain + "\", so this material's map is exported as " + name));
            }
            names.add(name);
            all.add(new GraphOutput(
                    name, node, port.map(role), role, NormalConvention.OPENGL, Optional.of(material.depth()), spare));
        }
    }
}
