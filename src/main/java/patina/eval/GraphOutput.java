package patina.eval;

import java.util.Optional;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/**
 * One picture that a graph exports: that of an output node, or one map of the material that an output node is given.
 *
 * @param name what its file is named after
 * @param port what to ask an {@link Evaluator} for
 * @param convention which way green points, if the role is {@link Role#NORMAL}
 * @param depth that of the material that it is a map of, as a share of the width
 * @param spare whether it is a map of a second material, which an engine's material must not borrow from
 */
public record GraphOutput(
        String name,
        Node node,
        OutputPort port,
        Role role,
        NormalConvention convention,
        Optional<Float> depth,
        boolean spare) {}
