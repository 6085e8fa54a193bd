package patina.document;

import java.util.Optional;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.WireKinds;
import patina.node.Names;
import patina.node.WireKind;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/** How the editor gives roles to a graph's own outputs. A group's outputs are ports, and are left alone. */
final class OutputRoles {
    private static final OutputNode OUTPUT = OutputNode.TYPE;

    private OutputRoles() {}

    /** A new normal map is normalised. An output that nobody has named takes its role's name, and so does its file. */
    static Graph assign(Graph graph, Node output, Role role) {
        if (role == output.value(OUTPUT.role)) {
            return graph;
        }
        Graph changed = graph.with(output.with(OUTPUT.role, role).with(OUTPUT.normalize, role == Role.NORMAL));
        String name = Names.of(role);
        boolean unnamed =
                output.id().matches("output(-\\d+)?") || output.id().equals(Names.of(output.value(OUTPUT.role)));
        if (!unnamed || role == Role.OTHER || output.id().equals(name)) {
            return changed;
        }
        // A normal or an occlusion node that is only called after its type makes way.
        Graph cleared =
                changed.find(name).filter(other -> other.type().equals(name)).isPresent()
                        ? changed.renamed(name, changed.freshId(name + "-map"))
                        : changed;
        return cleared.renamed(output.id(), cleared.freshId(name));
    }

    /** For a node that has just been added or wired. Anything but an output with no role stays as it is. */
    static Graph guess(Graph graph, String id) {
        return withoutRole(graph, id)
                .map(output ->
                        apply(graph, output, RoleGuess.fromName(id).or(() -> RoleGuess.fromInput(graph, output))))
                .orElse(graph);
    }

    /** For a node that has just been renamed. Only the name picks the role; the input gives the normal convention. */
    static Graph guessFromName(Graph graph, String id) {
        return RoleGuess.fromName(id).isPresent() ? guess(graph, id) : graph;
    }

    /** Guesses for each output that an edit has wired, and that was open before it. */
    static Graph guessForNewWires(Graph before, Graph after) {
        Graph result = after;
        for (Node open : before.body().ofType(OUTPUT)) {
            if (open.inputs().isEmpty()
                    && after.find(open.id())
                            .filter(node -> !node.inputs().isEmpty())
                            .isPresent()) {
                result = guess(result, open.id());
            }
        }
        return result;
    }

    /** An output that is given a material needs no role. */
    private static Optional<Node> withoutRole(Graph graph, String id) {
        return graph.find(id)
                .filter(node -> node.is(OUTPUT) && !node.params().containsKey(OUTPUT.role.name()))
                .filter(node -> new WireKinds(graph.body(), AvailableTypes.of(graph)).carriedBy(OutputPort.of(id))
                        != WireKind.MATERIAL);
    }

    /** A role that another output has is never guessed, since that could change which one the material uses. */
    private static Graph apply(Graph graph, Node output, Optional<RoleGuess> guess) {
        return guess.map(RoleGuess::role)
                .filter(role -> graph.body().ofType(OUTPUT).stream().noneMatch(node -> node.value(OUTPUT.role) == role))
                .map(role -> assign(graph, role == Role.NORMAL ? withConvention(graph, output) : output, role))
                .orElse(graph);
    }

    private static Node withConvention(Graph graph, Node output) {
        boolean directX =
                RoleGuess.fromName(output.id()).filter(OutputRoles::isDirectX).isPresent()
                        || RoleGuess.fromInput(graph, output)
                                .filter(OutputRoles::isDirectX)
                                .isPresent();
        return directX ? output.with(OUTPUT.convention, NormalConvention.DIRECTX) : output;
    }

    private static boolean isDirectX(RoleGuess guess) {
        return guess.convention() == NormalConvention.DIRECTX;
    }
}
