package patina.nodes.surface;

import java.util.List;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.surface.Heights;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.MultiOutputNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Ridges and creases of a height map. */
final class CurvatureNode extends MultiOutputNode {
    private final Input height = input("height", "The surface: white is high, black or transparent is low.");
    private final Param<Float> radius =
            real("radius", 0.006f, length(0, 0.5f).slider(0, 0.05f), "The size of the features to bring out.");
    private final Param<Float> strength = real("strength", 1, range(0, 64).slider(0, 8), "The contrast of the result.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    CurvatureNode() {
        super(
                "curvature",
                Category.SURFACE,
                "Finds the ridges and creases of a height map, where wear and dirt gather.");
        alsoCalled("Curvature Smooth", "Cavity", "Convexity", "Edge Wear");
        output("image", "Mid-grey where the surface is flat, lighter on ridges and darker in creases.");
        output("convex", "White on ridges, black elsewhere.");
        output("concave", "White in creases, black elsewhere.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        return edge.renderAll(args, 1.5f * args.get(radius), context, this::renderTile);
    }

    /** A blur lowers a ridge by its change of slope times σ / √2π, so the result is that change of slope. */
    private List<Texture> renderTile(Args args, RenderContext context) {
        Texture heights = Heights.of(args.get(height), context);
        float sigma = Math.max(0.3f, context.pixels(args.get(radius)) / 2);
        Texture surroundings = BoxBlur.gaussian(heights, sigma, context.workers());
        float gain = args.get(strength) * context.pixels(Heights.RELIEF) * (float) Math.sqrt(2 * Math.PI) / sigma;
        return context.greys(3, () -> (y, rows) -> {
            float[] signed = rows[0];
            float[] convex = rows[1];
            float[] concave = rows[2];
            context.readGrey(heights, y, convex);
            context.readGrey(surroundings, y, concave);
            for (int x = 0; x < signed.length; x++) {
                float bend = (convex[x] - concave[x]) * gain;
                signed[x] = 0.5f + 0.5f * bend;
                convex[x] = bend;
                concave[x] = -bend;
            }
        });
    }
}
