package patina.ops.transform;

import java.util.Arrays;
import patina.filter.BlurSource;
import patina.filter.Compositor;
import patina.filter.Mixing;
import patina.filter.box.Box;
import patina.filter.box.BoxBlur;
import patina.filter.remap.Affine;
import patina.filter.remap.Remap;
import patina.filter.remap.RemapSource;
import patina.math.Floats;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Size;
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

    /** Changes broader than about this share of the picture count as lighting. */
    private static final float LIGHT_SIGMA = 0.08f;

    /** Lighting is smooth, so it is measured on a picture this small. */
    private static final int LIGHT_SIDE = 128;

    private final Input image = input("image", "A picture whose edges do not match.");
    private final Param<Float> width = real(
            "width", 0.25f, range(0.01f, 0.5f), "The share of the picture that is mended, inwards from each edge.");
    private final Param<Float> sharpness = real(
            "sharpness",
            0.3f,
            range(0, 1),
            "0 fades evenly. Higher values let the brighter details win, which avoids a ghostly band.");
    private final Param<Float> evenLight = real(
            "even-light",
            0.75f,
            range(0, 1),
            "Takes out broad changes of light and colour, which would show as a grid when tiled.");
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
        Texture result = args.get(evenLight) == 0 ? args.get(image) : even(args.get(image), args.get(evenLight), frame);
        if (args.get(axis) != Axis.Y) {
            result = mend(result, true, args, frame);
        }
        return args.get(axis) == Axis.X ? result : mend(result, false, args, frame);
    }

    private static Texture even(Texture source, float amount, Frame frame) {
        Frame small = frame.resized(frame.size().within(LIGHT_SIDE));
        Mixing mirrored = Mixing.TILE.withOutside(Outside.of(Edge.MIRROR));
        Texture broad = BoxBlur.apply(
                new BlurSource(AreaAverage.resize(source, small), mirrored, frame.workers()),
                new Axes<>(small.width(), small.height()).map(side -> Box.gaussian(LIGHT_SIGMA * side, 3)));
        Rgba mean = AreaAverage.resize(broad, frame.resized(Size.square(1))).pixel(0, 0);
        Texture light = Remap.affine(
                new RemapSource(broad.withoutAlpha(), Outside.of(Edge.CLAMP), Sampler.Filter.BILINEAR),
                Affine.IDENTITY.resized(frame.size(), small.size()),
                frame);
        Channels colors = light.channels();
        Texture evened = frame.paint(colors, () -> {
            float[][] lit = new float[colors.count()][frame.width()];
            return (y, rows) -> {
                frame.read(source, y, colors, rows);
                frame.read(light, y, colors, lit);
                for (int plane = 0; plane < rows.length; plane++) {
                    RowMath.scale(lit[plane], lit[plane], 1, -mean.in(colors, plane));
                    RowMath.add(rows[plane], lit[plane], -amount);
                }
            };
        });
        return evened.withAlphaOf(source);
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
