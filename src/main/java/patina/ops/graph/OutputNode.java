package patina.ops.graph;

import patina.op.Input;
import patina.op.Param;
import patina.op.Relay;
import patina.texture.NormalConvention;

/** Marks a texture for export. Inside a group it is one of the group's outputs. */
public final class OutputNode extends Relay {
    public static final OutputNode TYPE = new OutputNode();

    public final Input image = input("image", "The texture to export.");
    public final Param<Role> role = choice("role", Role.OTHER, "What the texture is for in a material.");
    public final Param<NormalConvention> convention = choice(
                    "convention", NormalConvention.OPENGL, "Which way the green of the wired normal map points.")
            .when(role, Role.NORMAL);

    private OutputNode() {
        super("output", "Marks a texture for export, under this node's name.", "Export", "Material");
    }
}
