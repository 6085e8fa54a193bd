package patina.graph.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import patina.expression.ExpressionText;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;

/** Updates the wires and values of the nodes that use a group, after its ports or parameters have changed. */
final class GroupInterfaces {
    private final Graph after;
    private final AvailableTypes oldTypes;
    private final AvailableTypes newTypes;

    GroupInterfaces(Graph before, Graph after) {
        this.after = after;
        this.oldTypes = AvailableTypes.of(before);
        this.newTypes = AvailableTypes.of(after);
    }

    /** A group that loses a parameter may take one from the group around it, and so on outwards. */
    Graph followed() {
        Graph next = followedOneLevel();
        return next.groups().equals(after.groups()) ? next : new GroupInterfaces(after, next).followed();
    }

    private Graph followedOneLevel() {
        return after.mapNetworks(network ->
                network.mapNodes(node -> follow(node, network)).mapTargets(target -> follow(target, network)));
    }

    private Node follow(Node node, Network network) {
        Map<String, OutputPort> inputs = new TreeMap<>();
        node.inputs()
                .forEach((port, output) -> newName(node, port, GroupInterfaces::inputs)
                        .ifPresent(name -> follow(output, network).ifPresent(source -> inputs.put(name, source))));
        Map<String, Json> params = new TreeMap<>();
        node.params()
                .forEach((param, value) -> newName(node, param, GroupInterfaces::params)
                        .ifPresent(name -> params.put(name, follow(node, param, name, value))));
        return inputs.equals(node.inputs()) && params.equals(node.params())
                ? node
                : node.withInputs(inputs).withParams(params);
    }

    /** A value keeps within a variable's new range, and a formula keeps naming the same variables of the group. */
    private Json follow(Node node, String oldName, String name, Json value) {
        List<Variable> was = variables(oldTypes, node);
        List<Variable> now = variables(newTypes, node);
        if (was.equals(now)) {
            return value;
        }
        for (Variable variable : now) {
            if (variable.name().equals(name)) {
                boolean sameRange = was.stream()
                        .anyMatch(old ->
                                old.name().equals(oldName) && old.limits().equals(variable.limits()));
                return sameRange ? value : variable.clamp(value);
            }
        }
        ParamKind<?> kind = newTypes.of(node)
                .flatMap(type -> type.findParam(name))
                .map(Param::kind)
                .orElse(null);
        return kind instanceof ParamKind.Formula
                ? VariableUses.rewritten(
                        kind,
                        value,
                        (text, dialect) -> ExpressionText.substitute(text, dialect, VariableUses.successors(was, now)))
                : value;
    }

    private static List<Variable> variables(AvailableTypes types, Node node) {
        return types.groupOf(node).map(type -> type.body().variables()).orElse(List.of());
    }

    private Optional<ExposedParam.Target> follow(ExposedParam.Target target, Network network) {
        return network.find(target.node())
                .map(node -> newName(node, target.param(), GroupInterfaces::params)
                        .map(name -> new ExposedParam.Target(target.node(), name)))
                .orElse(Optional.of(target));
    }

    /** A wire from the first output stays on that output even if another becomes the first. */
    private Optional<OutputPort> follow(OutputPort output, Network network) {
        Node source = network.find(output.node()).orElse(null);
        List<String> was = source == null ? List.of() : names(oldTypes, source, GroupType::outputNames);
        if (source == null || was.isEmpty() || was.equals(names(newTypes, source, GroupType::outputNames))) {
            return Optional.of(output);
        }
        return newName(source, output.port().isEmpty() ? was.get(0) : output.port(), GroupType::outputNames)
                .map(port -> new OutputPort(output.node(), port));
    }

    /** The name of a port or parameter now, if it still exists. One name removed and one added count as a renaming. */
    private Optional<String> newName(Node node, String name, Function<GroupType, List<String>> list) {
        List<String> was = names(oldTypes, node, list);
        List<String> now = names(newTypes, node, list);
        if (now.contains(name) || !was.contains(name)) {
            return Optional.of(name);
        }
        List<String> added = now.stream().filter(other -> !was.contains(other)).toList();
        return added.size() == 1 && was.size() == now.size() ? Optional.of(added.get(0)) : Optional.empty();
    }

    private static List<String> names(AvailableTypes types, Node node, Function<GroupType, List<String>> list) {
        return types.groupOf(node).map(list).orElse(List.of());
    }

    private static List<String> inputs(GroupType type) {
        return type.inputs().stream().map(Input::name).toList();
    }

    /** Also those whose targets have not yet followed a renaming further in. */
    private static List<String> params(GroupType type) {
        return type.body().params().stream().map(NetworkParam::name).toList();
    }
}
