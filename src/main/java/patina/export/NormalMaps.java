package patina.export;

import patina.texture.NormalConvention;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Prepares normal maps for export, so that a flat surface is (128, 128, 255) in 8 bits. A slope of zero is stored as
 * one half, which lies between 127 and 128, so plain inversion or dither would turn some of it into 127.
 */
final class NormalMaps {
    /** No slope, as nodes compute it. */
    private static final short LEVEL = Samples.fromFloat(0.5f);

    /** No slope, as an 8-bit file or the colour #8080ff has it. */
    private static final short LEVEL_IN_EIGHT_BITS = Samples.fromRange(128, 255);

    private NormalMaps() {}

    /** The map as RGB, with green pointing as wanted. */
    static Texture inConvention(RenderedOutput normal, NormalConvention wanted) {
        Texture map = normal.texture();
        short[] red = map.colorPlane(0);
        short[] green = map.colorPlane(1);
        return Texture.of(
                        map.size(), red, normal.convention() == wanted ? green : flipped(green, red), map.colorPlane(2))
                .withAlphaOf(map);
    }

    /** Moves level ground onto the 8-bit value 128, which dither leaves alone. */
    static Texture forDither(Texture map) {
        if (!map.channels().isColor()) {
            return map;
        }
        return Texture.of(map.size(), snapped(map.plane(0)), snapped(map.plane(1)), map.plane(2))
                .withAlphaOf(map);
    }

    private static short[] flipped(short[] green, short[] red) {
        short[] result = new short[green.length];
        for (int i = 0; i < result.length; i++) {
            boolean level = green[i] == LEVEL || (green[i] == LEVEL_IN_EIGHT_BITS && red[i] == LEVEL_IN_EIGHT_BITS);
            result[i] = level ? green[i] : (short) (Samples.ONE - green[i]);
        }
        return result;
    }

    private static short[] snapped(short[] plane) {
        short[] result = new short[plane.length];
        for (int i = 0; i < result.length; i++) {
            boolean level = plane[i] == LEVEL || plane[i] == Samples.ONE - LEVEL;
            result[i] = level ? LEVEL_IN_EIGHT_BITS : plane[i];
        }
        return result;
    }
}
