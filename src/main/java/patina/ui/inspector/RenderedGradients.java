package patina.ui.inspector;

import java.util.Optional;
import java.util.function.Supplier;
import patina.document.Document;
import patina.document.EditableValue;
import patina.graph.ExposedParam;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.graph.Node;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.ShowsGradient;
import patina.texture.ColorGradient;

/** Makes a gradient's control show the colours between its stops as the node that uses it mixes them. */
final class RenderedGradients {
    private RenderedGradients() {}

    /** The value for a parameter's control to edit. Any other kind than a gradient is returned as it is. */
    @SuppressWarnings("unchecked") // The kind is the proof that T is ColorGradient.
    static <T> EditableValue<T> of(
            EditableValue<T> editable,
            Param<T> param,
            Document document,
            Supplier<Optional<ExposedParam.Target>> target) {
        if (!(param.kind() instanceof ParamKind.Gradient)) {
            return editable;
        }
        return editable.part(
                value -> target.get()
                        .map(found -> (T) asRendered(
                                (ColorGradient) value, found, document.graph().body(), document))
                        .orElse(value),
                (old, edited) -> (T)
                        new ColorGradient(((ColorGradient) edited).stops(), ((ColorGradient) edited).interpolation()));
    }

    /** Follows a group's parameter to the node inside that it sets. */
    private static ColorGradient asRendered(
            ColorGradient gradient, ExposedParam.Target target, Network network, Document document) {
        Optional<Node> node = network.find(target.node());
        NodeType type = node.flatMap(document.types()::of).orElse(null);
        if (type instanceof ShowsGradient shows) {
            return shows.asRendered(gradient, node.orElseThrow().version());
        }
        if (type instanceof GroupType group) {
            return group.body()
                    .findExposed(target.param())
                    .map(exposed -> asRendered(gradient, exposed.firstTarget(), group.body(), document))
                    .orElse(gradient);
        }
        return gradient;
    }
}
