package patina.nodes.transform;

import patina.algorithm.resample.Displacement;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.Resampling;
import patina.node.form.ResamplingNode;
import patina.node.form.SamplingParams;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Displacement by a map of vectors. */
final class DistortNode extends ResamplingNode {
    enum Mode {
        OFFSET,
        POSITION
    }

    /** The sample that one half rounds to, so that a flat normal map moves nothing at all. */
    private static final float NEUTRAL = Samples.toFloat(Samples.fromFloat(0.5f));

    private final Input map = input("map", "Red stands for x and green for y. A normal map will do.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.OFFSET,
            "Offset fetches each pixel from further right where red is above mid-grey, and further down where green"
                    + " is. Position takes red and green as the place to fetch from.");
    private final Param<Axes<Float>> strength = realPerAxis(
                    "strength", Axes.both(0.05f), length(-16, 16).slider(-0.5f, 0.5f), "The offset for white.")
            .when(mode, Mode.OFFSET);
    private final SamplingParams sampling = sampling();

    DistortNode() {
        super("distort", "Moves each pixel by the vector in a map's red and green.");
        alsoCalled("CoordRemap", "Vector Warp", "Custom UV", "Flow map");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        Texture vectors = args.get(map);
        Axes<Float> gain = args.get(strength).map(length -> 2 * context.pixels(length));
        boolean absolute = args.get(mode) == Mode.POSITION;
        int width = context.width();
        float[] centers = new float[width];
        RowMath.count(centers, 0.5f, 1);
        Displacement.Offsets offsets = (y, right, down) -> {
            context.workers().rows().unpack(vectors.colorPlane(0), y * width, right, 0, width);
            context.workers().rows().unpack(vectors.colorPlane(1), y * width, down, 0, width);
            if (absolute) {
                RowMath.scale(right, right, width, 0);
                RowMath.add(right, centers, -1);
                RowMath.scale(down, down, context.height(), -0.5f - y);
            } else {
                RowMath.scale(right, right, gain.x(), -NEUTRAL * gain.x());
                RowMath.scale(down, down, gain.y(), -NEUTRAL * gain.y());
            }
        };
        return new Resampling.Displaced(sampling.get(args), () -> offsets);
    }
}
