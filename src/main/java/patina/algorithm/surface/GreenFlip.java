package patina.algorithm.surface;

import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Changes a normal map from one convention to the other. A slope of zero is stored as one half, which lies between two
 * samples, so level ground is left alone: plain inversion would turn its 8-bit value from 128 into 127.
 */
public final class GreenFlip {
    /** No slope, as nodes compute it. */
    public static final short LEVEL = Samples.fromFloat(0.5f);

    /** No slope, as an 8-bit file or the colour #8080ff has it. */
    public static final short LEVEL_IN_EIGHT_BITS = Samples.fromRange(128, 255);

    private GreenFlip() {}

    /** The map as RGB, with its own alpha. */
    public static Texture of(Texture map) {
        short[] red = map.colorPlane(0);
        short[] green = map.colorPlane(1);
        short[] flipped = new short[green.length];
        for (int i = 0; i < flipped.length; i++) {
            boolean level = green[i] == LEVEL || (green[i] == LEVEL_IN_EIGHT_BITS && red[i] == LEVEL_IN_EIGHT_BITS);
            flipped[i] = level ? green[i] : (short) (Samples.ONE - green[i]);
        }
        return Texture.of(map.size(), red, flipped, map.colorPlane(2)).withAlphaOf(map);
    }
}
