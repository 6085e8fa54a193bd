package patina.filter;

import patina.simd.Mixes;
import patina.texture.Frame;
import patina.texture.Texture;

/** A texture's brightness, without regard to alpha: the values of {@link Frame#readGrey}, on vectors. */
public final class Luma {
    private Luma() {}

    public static void read(Texture source, int y, float[] row, Frame frame) {
        if (source.channels().isColor()) {
            Mixes mixes = frame.workers().rows().mixes();
            mixes.luma(source.plane(0), source.plane(1), source.plane(2), y * row.length, row, row.length);
        } else {
            frame.readGrey(source, y, row);
        }
    }

    /** Grey is not copied. */
    public static Texture of(Texture source, Frame frame) {
        return source.channels().isColor() ? frame.grey((y, row) -> read(source, y, row, frame)) : source.channel(0);
    }
}
