package patina.nodes.surface;

import patina.algorithm.distance.DistanceField;
import patina.algorithm.surface.Heights;
import patina.algorithm.surface.Side;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** How far each pixel is from a shape. */
final class DistanceNode extends WholeImageNode {
    private final Input image = input("image", "Pixels above one half are the seeds.");
    private final Param<Float> range = real(
            "range",
            0.1f,
            length(0, 2).slider(0, 0.5f),
            "The distance at which the result, rising from black, reaches white.");
    private final Param<Side> side = choice(
            "side",
            Side.OUTSIDE,
            "Outside measures to the seeds, inside from them to the rest, and both has mid-grey on the outline.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    DistanceNode() {
        super("distance", Category.SURFACE, "The exact distance to the nearest bright pixel.");
        alsoCalled("Distance Transform", "Signed Distance Field", "SDF");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, args.get(range), context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Texture seeds = Heights.of(args.get(image), context);
        float reach = context.pixels(args.get(range));
        if (args.get(side) != Side.BOTH) {
            return DistanceField.toPixels(seeds, args.get(side) == Side.OUTSIDE, reach, context);
        }
        Texture distances = DistanceField.toContour(seeds, Math.max(reach, 0.5f), context);
        short[] samples = seeds.plane(0);
        return context.map(distances, Channels.GREY, (y, rows) -> {
            float[] row = rows[0];
            for (int x = 0; x < row.length; x++) {
                row[x] = 0.5f + Math.copySign(0.5f * row[x], Samples.ONE / 2 - samples[y * row.length + x]);
            }
        });
    }
}
