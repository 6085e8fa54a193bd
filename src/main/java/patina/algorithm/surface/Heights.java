package patina.algorithm.surface;

import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Reads a picture as a height map or a mask, in the one way that all surface nodes share. */
public final class Heights {
    /** How far white stands above black at a strength of 1, as a length. */
    public static final float RELIEF = 0.02f;

    private Heights() {}

    /** The grey of the picture laid over black: what is transparent is low. */
    public static Texture of(Texture source, RenderContext context) {
        return context.greyOverBlack(source);
    }

    /** The colours times alpha, with the same alpha. */
    public static Texture overBlack(Texture source, RenderContext context) {
        if (!source.channels().hasAlpha()) {
            return source;
        }
        Channels colors = source.withoutAlpha().channels();
        Texture weighted = context.paint(colors, () -> {
            float[] alpha = new float[context.width()];
            return (y, rows) -> {
                context.read(source, y, colors, rows);
                WrappedRows.read(context, source.alphaPlane(), 0, y, alpha);
                for (float[] row : rows) {
                    RowMath.multiply(row, alpha);
                }
            };
        });
        return weighted.withAlphaOf(source);
    }
}
