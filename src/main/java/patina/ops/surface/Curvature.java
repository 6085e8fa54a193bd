package patina.ops.surface;

import java.util.List;
import patina.filter.box.BoxBlur;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.MultiOperator;
import patina.op.Param;
import patina.texture.Frame;
import patina.texture.Texture;

/** Ridges and creases of a height map. */
final class Curvature extends MultiOperator {
    private final Input height = input("height", "The surface: white is high, black or transparent is low.");
    private final Param<Float> radius =
            real("radius", 0.006f, length(0, 0.5f).slider(0, 0.05f), "The size of the features to bring out.");
    private final Param<Float> strength = real("strength", 1, range(0, 64).slider(0, 8), "The contrast of the result.");

    Curvature() {
        super(
                "curvature",
                Category.SURFACE,
                "Finds the ridges and creases of a height map, where wear and dirt gather.",
                "Curvature Smooth",
                "Cavity",
                "Convexity",
                "Edge Wear");
        output("image", "Mid-grey where the surface is flat, lighter on ridges and darker in creases.");
        output("convex", "White on ridges, black elsewhere.");
        output("concave", "White in creases, black elsewhere.");
    }

    /** A blur lowers a ridge by its change of slope times σ / √2π, so the result is that change of slope. */
    @Override
    public List<Texture> renderAll(Args args, Frame frame) {
        Texture heights = Heights.of(args.get(height), frame);
        float sigma = Math.max(0.3f, frame.pixels(args.get(radius)) / 2);
        Texture surroundings = BoxBlur.gaussian(heights, sigma, frame.workers());
        float gain = args.get(strength) * frame.pixels(Heights.RELIEF) * (float) Math.sqrt(2 * Math.PI) / sigma;
        return frame.greys(3, () -> (y, rows) -> {
            float[] signed = rows[0];
            float[] convex = rows[1];
            float[] concave = rows[2];
            frame.readGrey(heights, y, convex);
            frame.readGrey(surroundings, y, concave);
            for (int x = 0; x < signed.length; x++) {
                float bend = (convex[x] - concave[x]) * gain;
                signed[x] = 0.5f + 0.5f * bend;
                convex[x] = bend;
                concave[x] = -bend;
            }
        });
    }
}
