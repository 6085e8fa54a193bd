package patina.ops.surface;

import patina.filter.WrappedRows;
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
        if (!source.channels().hasAlpha()) {
            return frame.greyOf(source);
        }
        return frame.paint(Channels.GREY, () -> {
            float[] alpha = new float[frame.width()];
            return (y, rows) -> {
                float[] row = rows[0];
                frame.readGrey(source, y, row);
                WrappedRows.read(frame, source.alphaPlane(), 0, y, alpha);
                for (int x = 0; x < row.length; x++) {
                    row[x] *= alpha[x];
                }
            };
        });
    }
}
