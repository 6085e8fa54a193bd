package patina.export;

import patina.algorithm.surface.GreenFlip;
import patina.texture.NormalConvention;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Prepares normal maps for export, so that a flat surface is (128, 128, 255) in 8 bits. A slope of zero is stored as
 * one half, which lies between 127 and 128, so plain inversion or dither would turn some of it into 127.
 */
final class NormalMaps {
    private NormalMaps() {}

    /** The map as RGB, with green pointing as wanted. */
    static Texture inConvention(RenderedOutput normal, NormalConvention wanted) {
        Texture map = normal.texture();
        return normal.convention() == wanted
                ? Texture.of(map.size(), map.colorPlane(0), map.colorPlane(1), map.colorPlane(2))
                        .withAlphaOf(map)
                : GreenFlip.of(map);
    }

    /** Moves level ground onto the 8-bit value 128, which dither leaves alone. */
    static Texture forDither(Texture map) {
        if (!map.channels().isColor()) {
            return map;
        }
        return Texture.of(map.size(), snapped(map.plane(0)), snapped(map.plane(1)), map.plane(2))
                .withAlphaOf(map);
    }

    private static short[] snapped(short[] plane) {
        short[] result = new short[plane.length];
        for (int i = 0; i < result.length; i++) {
            boolean level = plane[i] == GreenFlip.LEVEL || plane[i] == Samples.ONE - GreenFlip.LEVEL;
            result[i] = level ? GreenFlip.LEVEL_IN_EIGHT_BITS : plane[i];
        }
        return result;
    }
}
