package patina.export;

import patina.nodes.graph.Role;
import patina.texture.NormalConvention;
import patina.texture.Texture;

/**
 * One rendered output node.
 *
 * @param convention which way green points, if the role is {@link Role#NORMAL}
 */
public record RenderedOutput(String id, Role role, NormalConvention convention, Texture texture) {}
