package patina.export;

import patina.ops.graph.Role;
import patina.texture.NormalConvention;
import patina.texture.Texture;

/**
 * One rendered output node.
 *
 * @param convention which way green points, if the role is {@link Role#NORMAL}
 */
public record Layer(String id, Role role, NormalConvention convention, Texture texture) {}
