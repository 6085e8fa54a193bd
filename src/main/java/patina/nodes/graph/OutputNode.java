package patina.nodes.graph;

import patina.node.Args;
import patina.node.Input;
import patina.node.Param;
import patina.node.PassThroughNode;
import patina.node.Values;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Marks a texture for export. Inside a group it is one of the group's outputs. */
public final class OutputNode extends PassThroughNode {
    public static final OutputNode TYPE = new OutputNode();

    /** A shorter vector is mostly the rounding of 8-bit samples, and has no direction to speak of. */
    private static final float LEAST_LENGTH = 0.01f;

    public final Input image = input("image", "The texture to export.");
    public final Param<Role> role = choice("role", Role.OTHER, "What the texture is for in a material.");
    public final Param<NormalConvention> convention = choice(
                    "convention", NormalConvention.OPENGL, "Which way the green of the wired normal map points.")
            .when(role, Role.NORMAL);
    public final Param<Boolean> normalize = toggle(
                    "normalize",
                    false,
                    "Brings normals back to unit length, which blurring and shrinking take from them.")
            .when(role, Role.NORMAL);

    private OutputNode() {
        super("output", "Marks a texture for export, under this node's name.");
        alsoCalled("Export", "Material");
    }

    @Override
    public boolean passesThrough(Values values) {
        return !(values.get(normalize) && values.get(role) == Role.NORMAL);
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture map = args.get(image);
        if (!args.get(normalize)
                || args.get(role) != Role.NORMAL
                || !map.channels().isColor()) {
            return map;
        }
        return context.paint(Channels.RGB, () -> (y, rows) -> {
                    context.read(map, y, Channels.RGB, rows);
                    normalize(rows[0], rows[1], rows[2]);
                })
                .withAlphaOf(map);
    }

    /** A vector of no length becomes level ground. */
    private static void normalize(float[] red, float[] green, float[] blue) {
        for (int i = 0; i < red.length; i++) {
            float x = 2 * red[i] - 1;
            float y = 2 * green[i] - 1;
            float z = 2 * blue[i] - 1;
            float length = (float) Math.sqrt(x * x + y * y + z * z);
            boolean level = length < LEAST_LENGTH;
            red[i] = level ? 0.5f : 0.5f + 0.5f * x / length;
            green[i] = level ? 0.5f : 0.5f + 0.5f * y / length;
            blue[i] = level ? 1 : 0.5f + 0.5f * z / length;
        }
    }
}
