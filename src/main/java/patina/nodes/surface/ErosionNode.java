package patina.nodes.surface;

import java.util.List;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.resample.Rescale;
import patina.algorithm.surface.Heights;
import patina.algorithm.weathering.Erosion;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.MultiOutputNode;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Wears a height map down with rain. The water runs on a grid of its own, so every size gets the same gullies. */
final class ErosionNode extends MultiOutputNode {
    /** A grid finer than this many points to a pixel would be work that nobody sees. */
    private static final int FINEST = 4;

    /** The depth of soil that is white in the sediment output. */
    private static final float DEEP_SEDIMENT = 0.05f;

    /** How much ground beyond an edge that does not wrap sheds its water too, as a length. */
    private static final float CATCHMENT = 0.15f;

    /** Silt fades in over this depth. */
    private static final float SHORE = 0.004f;

    private final Input heights = input("height", "The ground, seen from above.");
    private final Param<Float> strength =
            real("strength", 1, range(0, 4), "How fast the water cuts. At 0 the hollows only fill.");
    private final Param<Integer> passes = integer(
            "passes",
            5,
            range(1, 64).slider(1, 24),
            "Rounds of rain. More cut deeper and longer gullies, and take longer.");
    private final Param<Float> sediment = real(
            "sediment",
            0.06f,
            range(0, 1).slider(0, 0.3f),
            "How deep silt fills each hollow, as a share of white's height.");
    private final Param<Integer> resolution = integer(
            "resolution",
            512,
            range(32, 2048).slider(64, 1024),
            "Points along the longer side of the water's grid. More make finer gullies, and take longer.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    ErosionNode() {
        super("erosion", Category.SURFACE, "Lets rain cut gullies into the ground and fill its hollows with silt.");
        alsoCalled("Hydraulic Erosion", "Flow", "Gullies");
        output("height", "The worn ground.");
        output("flow", "Bright where much water runs.");
        output("sediment", "Bright where silt has gathered.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        return edge.renderAll(args, CATCHMENT, context, this::renderTile);
    }

    private List<Texture> renderTile(Args args, RenderContext context) {
        Texture ground = Heights.of(args.get(heights), context);
        double scale = Math.min(FINEST, (double) args.get(resolution) / Math.max(context.width(), context.height()));
        RenderContext grid = context.resized(new Size((int) Math.max(1, Math.round(scale * context.width())), (int)
                Math.max(1, Math.round(scale * context.height()))));
        // Without the blur, the finest grain would trap the water in countless pits.
        Erosion erosion = new Erosion(BoxBlur.gaussian(rescaled(ground, grid), 1, context.workers()), grid);
        erosion.rain(args.get(passes), args.get(strength));
        short[] before = ground.plane(0);
        short[] wear = rescaled(erosion.wear(), context).plane(0);
        short[] floor = rescaled(erosion.ground(), context).plane(0);
        short[] level = rescaled(erosion.filled(args.get(sediment)), context).plane(0);
        List<Texture> worn = context.greys(2, () -> (y, rows) -> {
            for (int x = 0, at = y * context.width(); x < context.width(); x++, at++) {
                int bare = before[at] - wear[at];
                // Silt buries the grain that is too fine for the grid, which therefore frays its shore.
                float silted = Floats.saturate(Samples.STEP * (level[at] - floor[at]) / SHORE);
                float silt = silted * Samples.STEP * Math.max(0, level[at] - bare);
                rows[0][x] = Samples.STEP * bare + silt;
                rows[1][x] = silt / DEEP_SEDIMENT;
            }
        });
        return List.of(worn.get(0), rescaled(erosion.flow(), context), worn.get(1));
    }

    private static Texture rescaled(Texture tile, RenderContext to) {
        return Rescale.draw(
                tile, new Rescale.Span(0, to.width(), Edge.WRAP), new Rescale.Span(0, to.height(), Edge.WRAP), to);
    }
}
