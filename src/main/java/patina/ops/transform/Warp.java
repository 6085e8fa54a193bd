package patina.ops.transform;

import java.util.Optional;
import patina.filter.box.BoxBlur;
import patina.filter.remap.Affine;
import patina.filter.remap.Displacement;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Input;
import patina.op.Masks;
import patina.op.Param;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Texture;

/** Displacement along the slope of a height map. */
final class Warp extends Resampling {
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
    private final Reading reading = reading(Edge.WRAP);
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    Warp() {
        super("warp", "Pushes a picture down the slopes of a height map.", "Slope warp", "Refract", "Ripple", "Curl");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        float sigma = frame.pixels(args.get(smoothing));
        // A difference over ±reach smooths as a box does, so the blur only has to supply the rest of the variance.
        int reach = Math.max(1, Math.round(sigma));
        float rest = (float) Math.sqrt(Math.max(0, sigma * sigma - reach * reach / 3f));
        Texture relief = BoxBlur.gaussian(frame.greyOf(masks.get(height, args, frame)), rest, frame.workers());
        float gain = frame.pixels(args.get(strength)) * frame.pixels(REFERENCE_RUN) / (2 * reach);
        Affine push = Affine.turn(args.get(angle)).then(Affine.scale(gain, gain));
        Optional<Texture> where = masks.find(mask, args, frame);
        int width = frame.width();
        int shift = reach % width;
        return Displacement.apply(
                reading.source(args),
                () -> {
                    float[] across = new float[width];
                    float[] along = new float[width];
                    return (y, right, down) -> {
                        frame.readGrey(relief, y, down);
                        RowMath.roll(across, down, shift);
                        RowMath.roll(right, down, width - shift);
                        RowMath.add(across, right, -1);
                        frame.readGrey(relief, (y + reach) % frame.height(), along);
                        frame.readGrey(relief, Math.floorMod(y - reach, frame.height()), down);
                        RowMath.add(along, down, -1);
                        push.map(across, along, right, down);
                        if (where.isPresent()) {
                            frame.readGrey(where.get(), y, across);
                            RowMath.multiply(right, across);
                            RowMath.multiply(down, across);
                        }
                    };
                },
                frame);
    }
}
