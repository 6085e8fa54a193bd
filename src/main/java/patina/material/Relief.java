package patina.material;

import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * A height map with a depth. A graph does not say how deep black lies, but its normal map does: the depth is the one at
 * which the height's slopes best match the normals, so parallax, shadows and shading tell the same story.
 */
final class Relief {
    /** From white to black, in tile widths: what a height map is given if it has no normal map, and the most. */
    private static final float USUAL_DEPTH = 0.03f;

    private static final float GREATEST_DEPTH = 0.08f;

    /** At how many places the slopes are compared. */
    private static final int PROBES = 1024;

    /** Keeps the slope of a normal that lies flat finite. */
    private static final float LEAST_RISE = 0.1f;

    private final MipChain heights;
    private final float top;
    private final float perSpan;
    private final float depth;

    Relief(Texture height, Texture normal, float aspect, Frame frame) {
        int lowest = Samples.ONE;
        int highest = 0;
        for (short sample : height.plane(0)) {
            lowest = Math.min(lowest, sample);
            highest = Math.max(highest, sample);
        }
        heights = new MipChain(height.plane(0), 1, frame);
        top = Samples.toFloat(highest);
        float span = Samples.toFloat(highest - lowest);
        perSpan = 1 / span;
        depth = span * Floats.clamp(impliedDepth(height, normal, aspect), 0, GREATEST_DEPTH);
    }

    /** An OpenGL normal map for a height map that came without one. */
    static Texture normals(Texture height, float aspect, Frame frame) {
        return frame.paint(Channels.RGB, () -> {
            Vec normal = new Vec();
            return (y, rows) -> {
                for (int x = 0; x < frame.width(); x++) {
                    normal.set(-slopeX(height, x, y), slopeY(height, x, y) * aspect, 1 / USUAL_DEPTH)
                            .normalize();
                    rows[0][x] = 0.5f + 0.5f * normal.x;
                    rows[1][x] = 0.5f + 0.5f * normal.y;
                    rows[2][x] = 0.5f + 0.5f * normal.z;
                }
            };
        });
    }

    /** From the highest point to the lowest, in tile widths. */
    float depth() {
        return depth;
    }

    int levelFor(float footprint) {
        return heights.levelFor(footprint);
    }

    /** How far down the surface lies: 0 at its highest point, 1 at its lowest. Not for a relief of no depth. */
    float sunk(float u, float v, int level) {
        return (top - heights.sample(u, v, level)) * perSpan;
    }

    /** By least squares. */
    private static float impliedDepth(Texture height, Texture normal, float aspect) {
        double agreement = 0;
        double steepness = 0;
        for (int i = 0; i < PROBES; i++) {
            int x = Hash.of(1, i) & (height.width() - 1);
            int y = Hash.of(2, i) & (height.height() - 1);
            Rgba encoded = normal.pixel(x, y);
            float rise = Math.max(LEAST_RISE, 2 * encoded.blue() - 1);
            float right = slopeX(height, x, y);
            float down = slopeY(height, x, y) * aspect;
            agreement += (down * (2 * encoded.green() - 1) - right * (2 * encoded.red() - 1)) / rise;
            steepness += right * right + down * down;
        }
        return steepness == 0 ? 0 : (float) (agreement / steepness);
    }

    /** The rise over one tile. The sides are powers of two. */
    private static float slopeX(Texture height, int x, int y) {
        return (at(height, x + 1, y) - at(height, x - 1, y)) * height.width() / 2;
    }

    private static float slopeY(Texture height, int x, int y) {
        return (at(height, x, y + 1) - at(height, x, y - 1)) * height.height() / 2;
    }

    private static float at(Texture height, int x, int y) {
        return Samples.toFloat(
                height.plane(0)[(y & (height.height() - 1)) * height.width() + (x & (height.width() - 1))]);
    }
}
