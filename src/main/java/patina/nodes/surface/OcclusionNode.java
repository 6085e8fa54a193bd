package patina.nodes.surface;

import patina.algorithm.surface.AmbientOcclusion;
import patina.algorithm.surface.Heights;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Ambient occlusion from the horizon in eight directions. Each direction is probed at a few distances, the farther ones
 * on a blurred copy, so that one sample stands for a whole patch and the cost does not grow with the radius.
 */
final class OcclusionNode extends WholeImageNode {
    private final Input height = input("height", "The surface: white is high, black or transparent is low.");
    private final Param<Float> radius =
            real("radius", 0.04f, length(0, 0.5f).slider(0, 0.2f), "How far a rise casts its shade.");
    private final Param<Float> depth = real(
            "depth",
            0.04f,
            length(0, 1).slider(0, 0.2f),
            "How far white stands above black. A Normal of strength 2 takes the same depth as the default.");
    private final Param<Float> strength = real("strength", 1, range(0, 8).slider(0, 3), "How dark the shade is.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    OcclusionNode() {
        super("occlusion", Category.SURFACE, "Shades the hollows of a height map, which see less of the sky.");
        alsoCalled("Ambient Occlusion", "AO", "HBAO");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, 2 * args.get(radius), context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Texture heights = Heights.of(args.get(height), context);
        return AmbientOcclusion.of(
                heights,
                context.pixels(args.get(radius)),
                context.pixels(args.get(depth)),
                args.get(strength),
                context);
    }
}
