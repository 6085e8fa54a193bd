package patina.algorithm.surface;

import java.util.Arrays;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Decodes and encodes normal maps. A row of normals is three arrays: x (right), y (down) and z (out of the picture).
 */
public final class Normals {
    /** Keeps a normal that lies in the picture's plane, or points behind it, from having an endless slope. */
    private static final float LEAST_Z = 0.02f;

    private Normals() {}

    /** Reads unit normals for one thread. Grey is taken as a height map, and what is transparent is flat. */
    public static RenderContext.Painter reader(Texture map, NormalConvention convention, RenderContext context) {
        if (!map.channels().isColor()) {
            Slopes slopes = new Slopes(context, map, -context.pixels(Heights.RELIEF), false);
            return fading(map, context, (y, rows) -> {
                slopes.read(y, rows[0], rows[1]);
                Arrays.fill(rows[2], 1);
            });
        }
        return fading(map, context, (y, rows) -> {
            context.read(map, y, Channels.RGB, rows);
            RowMath.scale(rows[0], rows[0], 2, -1);
            RowMath.scale(rows[1], rows[1], 2 * green(convention), -green(convention));
            float[] z = rows[2];
            for (int x = 0; x < z.length; x++) {
                z[x] = Math.max(2 * z[x] - 1, LEAST_Z);
            }
        });
    }

    /** Turns vectors of any length above 0 into the colours of their directions. */
    public static void encode(float[][] rows, NormalConvention convention) {
        normalize(rows);
        RowMath.scale(rows[0], rows[0], 0.5f, 0.5f);
        RowMath.scale(rows[1], rows[1], 0.5f * green(convention), 0.5f);
        RowMath.scale(rows[2], rows[2], 0.5f, 0.5f);
    }

    static void normalize(float[][] rows) {
        float[] xs = rows[0];
        float[] ys = rows[1];
        float[] zs = rows[2];
        for (int i = 0; i < xs.length; i++) {
            float scale = 1 / (float) Math.sqrt(xs[i] * xs[i] + ys[i] * ys[i] + zs[i] * zs[i]);
            xs[i] *= scale;
            ys[i] *= scale;
            zs[i] *= scale;
        }
    }

    /** Multiplies the slopes of the vectors, which then are no longer of unit length. */
    public static void steepen(float[][] rows, float[] factors) {
        RowMath.multiply(rows[0], factors);
        RowMath.multiply(rows[1], factors);
    }

    private static RenderContext.Painter fading(Texture map, RenderContext context, RenderContext.Painter vectors) {
        float[] alpha = new float[context.width()];
        return (y, rows) -> {
            vectors.paint(y, rows);
            if (map.channels().hasAlpha()) {
                WrappedRows.read(context, map.alphaPlane(), 0, y, alpha);
                steepen(rows, alpha);
            }
            normalize(rows);
        };
    }

    private static float green(NormalConvention convention) {
        return convention == NormalConvention.OPENGL ? -1 : 1;
    }
}
