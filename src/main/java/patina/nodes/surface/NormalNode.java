package patina.nodes.surface;

import java.util.Arrays;
import patina.algorithm.surface.Heights;
import patina.algorithm.surface.Normals;
import patina.algorithm.surface.Slopes;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Derives a normal map from a height map. */
final class NormalNode extends WholeImageNode {
    enum Mode {
        NORMAL,
        FLOW
    }

    private final Input height = input("height", "The surface: white is high, black or transparent is low.");
    private final Param<Float> strength = real(
            "strength",
            1,
            range(-64, 64).slider(0, 8),
            "At 1, white stands a fiftieth of the width above black. Below 0, bumps become dents.");
    private final Param<NormalConvention> convention = choice(
            "convention",
            NormalConvention.OPENGL,
            "OpenGL has green high on the upper side of a bump, DirectX on the lower side.");
    private final Param<Boolean> sharp =
            toggle("sharp", false, "Keeps detail of single pixels, at the price of rougher curves.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.NORMAL,
            "Flow turns red and green to run along the contour lines, which makes a swirling map for Distort.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    NormalNode() {
        super("normal", Category.SURFACE, "Turns a height map into a normal map.");
        alsoCalled("Normals", "Derive", "Normal Map", "Height to Normal", "Normal Sobel");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, 0, context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Texture heights = Heights.of(args.get(height), context);
        float gain = -args.get(strength) * context.pixels(Heights.RELIEF);
        boolean flow = args.get(mode) == Mode.FLOW;
        NormalConvention green = args.get(convention);
        return context.paint(Channels.RGB, () -> {
            Slopes slopes = new Slopes(context, heights, gain, args.get(sharp));
            return (y, rows) -> {
                if (flow) {
                    slopes.read(y, rows[1], rows[0]);
                    RowMath.scale(rows[0], rows[0], -1, 0);
                } else {
                    slopes.read(y, rows[0], rows[1]);
                }
                Arrays.fill(rows[2], 1);
                Normals.encode(rows, green);
            };
        });
    }
}
