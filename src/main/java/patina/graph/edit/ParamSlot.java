package patina.graph.edit;

import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.json.Json;
import patina.node.Axis;
import patina.node.Param;
import patina.node.ParamKind;

/** Where an expression can stand: a node's parameter, or one axis of it. */
public record ParamSlot(ExposedParam.Target target, Axis axis) {

    public static ParamSlot of(String node, String param) {
        return of(new ExposedParam.Target(node, param));
    }

    static ParamSlot of(ExposedParam.Target target) {
        return new ParamSlot(target, Axis.BOTH);
    }

    public ParamSlot withAxis(Axis other) {
        return new ParamSlot(target, other);
    }

    /** Throws {@link GraphException} if the graph has no such parameter. */
    public Param<?> param(Graph graph) {
        return AvailableTypes.of(graph)
                .target(graph.body(), target)
                .orElseThrow(() -> new GraphException("there is no parameter " + target));
    }

    /** The kind of the parameter, or of each of its axes. */
    public ParamKind<?> kind(Graph graph) {
        ParamKind<?> kind = param(graph).kind();
        return kind instanceof ParamKind.PerAxis<?> axes ? axes.each() : kind;
    }

    /** As it stands in the file, or else the default. */
    public Json get(Graph graph) {
        Json whole = graph.node(target.node()).params().getOrDefault(target.param(), new Json.Null());
        return partOf(whole instanceof Json.Null ? param(graph).defaultJson() : whole, graph);
    }

    /** What the node renders with, so never an expression. */
    public Json present(Graph graph) {
        return partOf(graph.node(target.node()).valueAsJson(param(graph), graph.environment()), graph);
    }

    /** Writes a value or an expression, without checking it. The other axis stays as it is. */
    public Graph set(Graph graph, Json value) {
        Json whole = isAxis(graph) ? axis.with(of(target).get(graph), value) : value;
        return graph.with(graph.node(target.node()).withParam(target.param(), whole));
    }

    private Json partOf(Json whole, Graph graph) {
        return isAxis(graph) ? axis.of(whole) : whole;
    }

    private boolean isAxis(Graph graph) {
        return axis != Axis.BOTH && param(graph).kind() instanceof ParamKind.PerAxis;
    }
}
