package patina.export.engine;

import patina.texture.Samples;
import patina.texture.Texture;

/** How an engine has to draw a material. Blending needs sorting and costs the most, so it is the last resort. */
public enum Transparency {
    OPAQUE,
    /** Every pixel is either clear or solid. */
    CUT_OUT,
    BLENDED;

    /** Goes by alpha in 8 bits: what a file of that depth cannot hold, nobody sees. */
    public static Transparency of(Texture color) {
        if (!color.channels().hasAlpha()) {
            return OPAQUE;
        }
        Transparency found = OPAQUE;
        for (short sample : color.alphaPlane()) {
            int alpha = Samples.toRange(sample, 255);
            if (alpha == 0) {
                found = CUT_OUT;
            } else if (alpha < 255) {
                return BLENDED;
            }
        }
        return found;
    }
}
