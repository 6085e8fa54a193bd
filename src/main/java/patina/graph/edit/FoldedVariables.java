package patina.graph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Node;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.ExpressionJson;
import patina.node.Param;

/** Gives a new group a copy of each variable that its nodes use, and makes the group's node hand the graph's on. */
record FoldedVariables(Network group, Node use) {
    /** {@code graph} is as it was before the nodes {@code ids} were folded into {@code group}. */
    static FoldedVariables of(Graph graph, Set<String> ids, Network group, Node use) {
        List<NetworkParam> params = new ArrayList<>(group.params());
        Node fed = use;
        for (Variable variable : VariableUses.usedBy(graph, ids)) {
            params.add(variable);
            fed = fed.withParam(variable.name(), ExpressionJson.of(variable.spelling()));
        }
        AvailableTypes types = AvailableTypes.of(graph);
        for (ExposedParam exposed : group.exposed()) {
            Param<?> param = types.paramOf(group, exposed).orElse(null);
            if (param != null && sharesExpression(graph, exposed, param)) {
                // The graph's exposed parameter now reads the group's node, and has to find its expression there.
                fed = fed.withParam(exposed.name(), firstSlot(exposed).get(graph));
            }
        }
        return new FoldedVariables(group.withParams(params), fed);
    }

    /** Whether all targets hold one expression, and would keep their values if the group's node evaluated it. */
    private static boolean sharesExpression(Graph graph, ExposedParam exposed, Param<?> param) {
        Json json = firstSlot(exposed).get(graph);
        try {
            return ExpressionJson.isIn(param.kind(), json)
                    && exposed.targets().stream()
                            .map(ParamSlot::of)
                            .allMatch(slot -> slot.get(graph).equals(json)
                                    && graph.environment()
                                            .evaluated(slot.param(graph).kind(), json)
                                            .equals(graph.environment().evaluated(param.kind(), json)));
        } catch (BadValueException | GraphException e) {
            return false;
        }
    }

    private static ParamSlot firstSlot(ExposedParam exposed) {
        return ParamSlot.of(exposed.firstTarget());
    }
}
