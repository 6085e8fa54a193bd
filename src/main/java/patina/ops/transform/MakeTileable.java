package patina.ops.transform;

import java.util.Arrays;
import patina.filter.Compositor;
import patina.math.Floats;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** Covers the seams of a picture with parts from its middle. */
final class MakeTileable extends Operator {
    enum Axis {
        BOTH,
        X,
        Y
    }

    /** How much steeper than a plain fade the sharpest seam is. */
    private static final float STEEPEST = 12;

    private final Input image = input("image", "A picture whose edges do not match.");
    private final Param<Float> width = real(
            "width", 0.25f, range(0.01f, 0.5f), "The share of the picture that is mended, inwards from each edge.");
    private final Param<Float> sharpness = real(
            "sharpness",
            0.5f,
            range(0, 1),
            "0 fades evenly. Higher values let the brighter details win, which avoids a ghostly band.");
    private final Param<Axis> axis =
            choice("axis", Axis.BOTH, "X mends the left and right edges; y the top and bottom.");

    MakeTileable() {
        super(
                "make-tileable",
                Category.TRANSFORM,
                "Makes a photograph tile, by covering its edges with parts of its middle.",
                "Make It Tile",
                "Seamless");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture result = args.get(image);
        if (args.get(axis) != Axis.Y) {
            result = mend(result, true, args, frame);
        }
        return args.get(axis) == Axis.X ? result : mend(result, false, args, frame);
    }

    private Texture mend(Texture source, boolean across, Args args, Frame frame) {
        Channels channels = source.channels();
        int length = frame.width();
        float[] fades = fades(across ? length : frame.height(), args.get(width));
        float steepness = STEEPEST * args.get(sharpness);
        return frame.paint(channels, () -> {
            float[][] patch = new float[channels.count()][length];
            float[] shares = new float[length];
            float[] leads = new float[length];
            return (y, rows) -> {
                frame.read(source, y, channels, rows);
                if (across) {
                    for (int plane = 0; plane < patch.length; plane++) {
                        RowMath.roll(patch[plane], rows[plane], length / 2);
                    }
                    RowMath.copy(shares, fades);
                } else {
                    frame.read(source, (y + frame.height() / 2) % frame.height(), channels, patch);
                    Arrays.fill(shares, fades[y]);
                }
                Arrays.fill(leads, 0);
                for (int plane = 0; plane < channels.colors(); plane++) {
                    float weight = channels.isColor() ? 1f / 3 : 1;
                    RowMath.add(leads, patch[plane], weight);
                    RowMath.add(leads, rows[plane], -weight);
                }
                sharpen(shares, leads, steepness);
                Compositor.crossfade(rows, patch, shares, channels);
            };
        });
    }

    /** The patch's share: all at the edge pixels, and none from the width inwards. */
    private static float[] fades(int length, float width) {
        float[] fades = new float[length];
        float band = Math.max(1, width * length - 1);
        for (int i = 0; i < length; i++) {
            fades[i] = Floats.saturate(1 - Math.min(i, length - 1 - i) / band);
        }
        return fades;
    }

    /** Favours the patch by as much as it is brighter, but never at the two ends of the fade. */
    private static void sharpen(float[] shares, float[] leads, float steepness) {
        for (int x = 0; x < shares.length; x++) {
            leads[x] *= 4 * shares[x] * (1 - shares[x]);
        }
        RowMath.add(leads, shares, 1);
        RowMath.scale(leads, leads, steepness, -steepness / 2);
        RowMath.add(shares, leads, 1);
        RowMath.clamp(shares, 0, 1);
    }
}
