package patina.nodes.surface;

import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.distance.DistanceField;
import patina.algorithm.surface.Heights;
import patina.algorithm.surface.Side;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.Curve;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Turns flat shapes into a height map with sloping sides. */
final class BevelNode extends WholeImageNode {
    private static final int STEPS = 1024;

    private final Input image = input("image", "The shapes: whatever is above one half.");
    private final Param<Float> width = real("width", 0.02f, length(0, 1).slider(0, 0.2f), "How wide the slope is.");
    private final Param<Side> side = choice("side", Side.INSIDE, "Which side of the outline the slope lies on.");
    private final Param<Curve> profile = curve(
                    "profile", Curve.IDENTITY, "The height from the foot of the slope to its top.")
            .start("Chamfer", Curve.IDENTITY)
            .start(
                    "Round",
                    Curve.through(0, 0, 0.08f, 0.39f, 0.29f, 0.71f, 0.62f, 0.92f, 1, 1)
                            .smoothed())
            .start(
                    "Cove",
                    Curve.through(0, 0, 0.38f, 0.08f, 0.71f, 0.29f, 0.92f, 0.61f, 1, 1)
                            .smoothed())
            .start("Ogee", Curve.through(0, 0, 0.25f, 0.12f, 0.75f, 0.88f, 1, 1).smoothed())
            .start("Rim", Curve.through(0, 0, 0.3f, 1, 0.7f, 1, 1, 0.5f));
    private final Param<Float> smoothing = real(
            "smoothing",
            0.0005f,
            length(0, 0.1f).slider(0, 0.01f),
            "Rounds off the creases and the ripples that a jagged outline leaves.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    BevelNode() {
        super("bevel", Category.SURFACE, "Raises shapes into a height map with sloping sides.");
        alsoCalled("Chamfer", "Emboss", "Inflate");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, args.get(width) + 3 * args.get(smoothing), context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Texture shapes = Heights.of(args.get(image), context);
        // A slope narrower than a pixel would be jagged.
        float reach = Math.max(1, context.pixels(args.get(width)));
        Texture distances = DistanceField.toContour(shapes, reach, context);
        float outline =
                switch (args.get(side)) {
                    case INSIDE -> 0;
                    case BOTH -> 0.5f;
                    case OUTSIDE -> 1;
                };
        float[] table = new float[STEPS + 2];
        for (int i = 0; i < table.length; i++) {
            table[i] = args.get(profile).at((float) i / STEPS);
        }
        short[] samples = shapes.plane(0);
        Texture heights = context.map(distances, Channels.GREY, (y, rows) -> {
            float[] row = rows[0];
            for (int x = 0; x < row.length; x++) {
                float inwards = samples[y * row.length + x] > Samples.ONE / 2 ? row[x] : -row[x];
                float at = Floats.saturate(outline + inwards) * STEPS;
                int step = (int) at;
                row[x] = Floats.lerp(table[step], table[step + 1], at - step);
            }
        });
        return BoxBlur.gaussian(heights, context.pixels(args.get(smoothing)), context.workers());
    }
}
