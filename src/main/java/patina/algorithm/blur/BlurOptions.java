package patina.algorithm.blur;

import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;

/**
 * The settings that all blurs share: what lies beyond the edges, the colour space and the treatment of alpha.
 *
 * @param amplify the gain on the colour channels, applied once to the finished, stored values
 */
public record BlurOptions(Edges outside, Space space, Alpha alpha, float amplify) {
    /** A tile's samples as they are stored, weighted by alpha. */
    public static final BlurOptions TILE = new BlurOptions(Edges.WRAP, Space.DATA, Alpha.WEIGHTED, 1);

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

    public BlurOptions withOutside(Edges other) {
        return new BlurOptions(other, space, alpha, amplify);
    }

    /** For a map that steers the blur: plain data with the same edges, but clamped where the picture has a border. */
    public BlurOptions forMaps() {
        Axes<Edge> edges = new Axes<>(outside.x(), outside.y()).map(edge -> edge == Edge.BORDER ? Edge.CLAMP : edge);
        return TILE.withOutside(new Edges(edges.x(), edges.y(), Rgba.BLACK));
    }

    public BlurOptions withAmplify(float gain) {
        return new BlurOptions(outside, space, alpha, gain);
    }
}
