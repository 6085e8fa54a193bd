package patina.filter;

import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Outside;
import patina.texture.Rgba;

/**
 * How a blur treats the pixels that it mixes, whatever its kernel.
 *
 * @param amplify the gain on the colour channels, applied once to the finished, stored values
 */
public record Mixing(Outside outside, Space space, Alpha alpha, float amplify) {
    /** A tile's samples as they are stored, weighted by alpha. */
    public static final Mixing TILE = new Mixing(Outside.WRAP, Space.DATA, Alpha.WEIGHTED, 1);

    /** What is averaged. */
    public enum Space {
        /** The samples as they are stored. */
        DATA,
        /** The light that the samples stand for in sRGB. */
        LIGHT
    }

    /** What alpha means to its neighbours. */
    public enum Alpha {
        /** A pixel counts for as much as it is opaque. */
        WEIGHTED,
        /** Alpha is one more channel of data. */
        INDEPENDENT
    }

    public Mixing withOutside(Outside other) {
        return new Mixing(other, space, alpha, amplify);
    }

    /** For a map that steers the blur: plain data with the same edges, but clamped where the picture has a border. */
    public Mixing forMaps() {
        Axes<Edge> edges = new Axes<>(outside.x(), outside.y()).map(edge -> edge == Edge.BORDER ? Edge.CLAMP : edge);
        return TILE.withOutside(new Outside(edges.x(), edges.y(), Rgba.BLACK));
    }

    public Mixing withAmplify(float gain) {
        return new Mixing(outside, space, alpha, gain);
    }
}
