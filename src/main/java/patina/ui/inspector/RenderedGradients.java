package patina.ui.inspector;

import java.util.Optional;
import java.util.function.Supplier;
import patina.document.Document;
import patina.document.Setting;
import patina.graph.Exposed;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.graph.Node;
import patina.op.Declaration;
import patina.op.Kind;
import patina.op.Param;
import patina.op.ShowsGradient;
import patina.texture.Ramp;

/** Makes a gradient's control show the colours between its stops as the node that uses it mixes them. */
final class RenderedGradients {
    private RenderedGradients() {}

    /** The setting for a parameter's control. Any other kind than a gradient is left as it is. */
    @SuppressWarnings("unchecked") // The kind is the proof that T is Ramp.
    static <T> Setting<T> of(
            Setting<T> setting, Param<T> param, Document document, Supplier<Optional<Exposed.Target>> target) {
        if (!(param.kind() instanceof Kind.Gradient)) {
            return setting;
        }
        return setting.part(
                value -> target.get()
                        .map(found -> (T)
                                asRendered((Ramp) value, found, document.graph().body(), document))
                        .orElse(value),
                (old, edited) -> (T) new Ramp(((Ramp) edited).stops(), ((Ramp) edited).interpolation()));
    }

    /** Follows a group's parameter to the node inside that it sets. */
    private static Ramp asRendered(Ramp ramp, Exposed.Target target, Network network, Document document) {
        Optional<Node> node = network.find(target.node());
        Declaration type = node.flatMap(document.types()::of).orElse(null);
        if (type instanceof ShowsGradient shows) {
            return shows.asRendered(ramp, node.orElseThrow().version());
        }
        if (type instanceof GroupType group) {
            return group.body().exposed().stream()
                    .filter(exposed -> exposed.name().equals(target.param()))
                    .findFirst()
                    .map(exposed -> asRendered(ramp, exposed.targets().get(0), group.body(), document))
                    .orElse(ramp);
        }
        return ramp;
    }
}
