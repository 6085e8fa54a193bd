package patina.nodes.transform;

import java.util.Optional;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.resample.Affine;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.Resampling;
import patina.node.form.ResamplingNode;
import patina.node.form.SamplingParams;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Displacement along the slope of a height map. */
final class WarpNode extends ResamplingNode {
    /** The share of the width over which a rise from black to white moves the picture by the strength. */
    private static final float REFERENCE_RUN = 0.1f;

    private final Input height = input("height", "Its slopes push the picture downhill.");
    private final Input mask = optionalInput("mask", "Scales the strength by its brightness.");
    private final Param<Float> strength = real(
            "strength",
            0.03f,
            length(-4, 4).slider(-0.2f, 0.2f),
            "How far the picture moves where the height goes from black to white in a tenth of the width.");
    private final Param<Float> smoothing = real(
            "smoothing",
            0.004f,
            length(0, 0.25f).slider(0, 0.05f),
            "Bumps smaller than this are ignored, which also keeps the look the same at every size.");
    private final Param<Float> angle =
            real("angle", 0, degrees(), "Turns the push: at 90 the picture flows along the contours.");
    private final SamplingParams sampling = sampling();
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    WarpNode() {
        super("warp", "Pushes a picture down the slopes of a height map.");
        alsoCalled("Slope warp", "Refract", "Ripple", "Curl");
    }

    @Override
    public Resampling resampling(Args args, RenderContext context) {
        float sigma = context.pixels(args.get(smoothing));
        // A difference over ±reach smooths as a box does, so the blur only has to supply the rest of the variance.
        int reach = Math.max(1, Math.round(sigma));
        float rest = (float) Math.sqrt(Math.max(0, sigma * sigma - reach * reach / 3f));
        Texture relief = BoxBlur.gaussian(context.greyOf(masks.get(height, args, context)), rest, context.workers());
        float gain = context.pixels(args.get(strength)) * context.pixels(REFERENCE_RUN) / (2 * reach);
        Affine push = Affine.turn(args.get(angle)).then(Affine.scale(gain, gain));
        Optional<Texture> where = masks.find(mask, args, context);
        int width = context.width();
        int shift = reach % width;
        return new Resampling.Displaced(sampling.get(args), () -> {
            float[] across = new float[width];
            float[] along = new float[width];
            return (y, right, down) -> {
                context.readGrey(relief, y, down);
                WrappedRows.rotate(down, 0, shift, across);
                WrappedRows.rotate(down, 0, width - shift, right);
                RowMath.add(across, right, -1);
                context.readGrey(relief, (y + reach) % context.height(), along);
                context.readGrey(relief, Math.floorMod(y - reach, context.height()), down);
                RowMath.add(along, down, -1);
                push.map(across, along, right, down);
                if (where.isPresent()) {
                    context.readGrey(where.get(), y, across);
                    RowMath.multiply(right, across);
                    RowMath.multiply(down, across);
                }
            };
        });
    }
}
