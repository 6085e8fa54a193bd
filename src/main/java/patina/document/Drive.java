package patina.document;

import java.util.List;
import java.util.Optional;
import patina.graph.ExposedParam.Limits;
import patina.graph.Graph;
import patina.graph.Variable;
import patina.graph.edit.ExpressionEdits;
import patina.graph.edit.VariableEdits;
import patina.json.Json;
import patina.node.Axis;
import patina.node.ParamKind;

/** Makes a parameter follow a variable, and edits the values that it has at the variable's two ends. */
public final class Drive<T> {
    private final ParamKind<T> kind;
    private final EditableValue<T> value;
    private final EditableValue<Json> json;

    /** {@code value} must be one that can hold an expression. */
    public Drive(ParamKind<T> kind, EditableValue<T> value) {
        this.kind = kind;
        this.value = value;
        this.json = value.json().orElseThrow();
    }

    /** Off and on, or the limits of a number. */
    public static List<Json> endsOf(Variable variable) {
        Limits limits = variable.limits().orElse(new Limits(0, 1));
        return variable.kind() == Variable.Kind.SWITCH
                ? List.of(Json.of(false), Json.of(true))
                : List.of(variable.clamp(Json.of(limits.min())), variable.clamp(Json.of(limits.max())));
    }

    /** The ends start at what the parameter is there now, so a plain value stays as it looks. */
    public Graph by(Graph graph, String name) {
        return VariableEdits.named(graph, name)
                .map(variable -> json.with(graph, following(graph, variable)))
                .orElse(graph);
    }

    /** The variable that the parameter follows. An expression of any other form has none. */
    public Optional<Variable> variable(Graph graph) {
        Json stored = json.in(graph);
        return graph.body().variables().stream()
                .filter(variable -> variable.kind() != Variable.Kind.COLOR)
                .filter(variable -> stored.toString().contains(variable.spelling()))
                .filter(variable -> following(graph, variable).equals(stored))
                .findFirst();
    }

    /** The parameter's value at the variable's lower (0) or upper (1) end. */
    public EditableValue<T> end(Document document, int end) {
        return new EditableValue<>(
                document,
                "Change driven value",
                graph -> variable(graph)
                        .map(variable -> valueAt(graph, variable, end))
                        .orElseGet(() -> value.in(graph)),
                (graph, wanted) -> variable(graph)
                        .map(variable -> json.with(
                                graph,
                                end == 0
                                        ? expression(variable, wanted, valueAt(graph, variable, 1))
                                        : expression(variable, valueAt(graph, variable, 0), wanted)))
                        .orElse(graph));
    }

    private Json following(Graph graph, Variable variable) {
        return expression(variable, valueAt(graph, variable, 0), valueAt(graph, variable, 1));
    }

    private T valueAt(Graph graph, Variable variable, int end) {
        return value.in(
                VariableEdits.set(graph, variable.name(), endsOf(variable).get(end)));
    }

    private Json expression(Variable variable, T start, T end) {
        Json from = kind.write(kind.clamp(start));
        Json to = kind.write(kind.clamp(end));
        return kind instanceof ParamKind.PerAxis<?> axes
                ? Axis.Y.with(
                        ExpressionEdits.driven(axes.each(), variable, Axis.X.of(from), Axis.X.of(to)),
                        ExpressionEdits.driven(axes.each(), variable, Axis.Y.of(from), Axis.Y.of(to)))
                : ExpressionEdits.driven(kind, variable, from, to);
    }
}
