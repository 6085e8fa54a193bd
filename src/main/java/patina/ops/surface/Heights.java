package patina.ops.surface;

import patina.filter.WrappedRows;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** How the nodes of this family read a picture as a height map or a mask. */
final class Heights {
    /** How far white stands above black at a strength of 1, as a length. */
    static final float RELIEF = 0.02f;

    private Heights() {}

    /** The grey of the picture laid over black: what is transparent is low. */
    static Texture of(Texture source, Frame frame) {
        return frame.greyOverBlack(source);
    }

    /** The colours times alpha, with the same alpha. */
    static Texture overBlack(Texture source, Frame frame) {
        if (!source.channels().hasAlpha()) {
            return source;
        }
        Channels colors = source.withoutAlpha().channels();
        Texture weighted = frame.paint(colors, () -> {
            float[] alpha = new float[frame.width()];
            return (y, rows) -> {
                frame.read(source, y, colors, rows);
                WrappedRows.read(frame, source.alphaPlane(), 0, y, alpha);
                for (float[] row : rows) {
                    RowMath.multiply(row, alpha);
                }
            };
        });
        return weighted.withAlphaOf(source);
    }
}
