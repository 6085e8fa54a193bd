package patina.shading;

import patina.algorithm.color.SampleRange;
import patina.export.HeightSlopes;
import patina.math.Floats;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * A height map and its depth in tile widths. A material wire states that depth. Otherwise it is chosen to make the
 * height's slopes match the normal map. Parallax, shadows and shading then agree.
 */
final class Relief {
    /** From white to black, in tile widths: what a height map is given with no normal map, and the most with one. */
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

    /** {@code fullDepth} is from white to black. */
    Relief(Texture height, float fullDepth, RenderContext context) {
        SampleRange range = SampleRange.of(height, 0, context);
        heights = new MipChain(height.plane(0), 1, context);
        top = Samples.toFloat(range.high());
        float span = Samples.toFloat(range.high() - range.low());
        perSpan = 1 / span;
        depth = span * fullDepth;
    }

    /** From white to black: the depth at which the height's slopes best match an OpenGL normal map. */
    static float depthImpliedBy(Texture normal, Texture height, float aspect) {
        float implied = new HeightSlopes(height, aspect).depthImpliedBy(normal, PROBES, LEAST_RISE);
        return Floats.clamp(implied, 0, GREATEST_DEPTH);
    }

    /** An OpenGL normal map for a height map that came without one. */
    static Texture normals(Texture height, float aspect, RenderContext context) {
        HeightSlopes slopes = new HeightSlopes(height, aspect);
        return context.paint(Channels.RGB, () -> {
            Vector3 normal = new Vector3();
            return (y, rows) -> {
                for (int x = 0; x < context.width(); x++) {
                    normal.set(-slopes.right(x, y), slopes.down(x, y), 1 / USUAL_DEPTH)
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

    /** The height map's own value. */
    float height(float u, float v, float footprint) {
        return heights.sample(u, v, levelFor(footprint));
    }

    /** How far down the surface lies: 0 at its highest point, 1 at its lowest. Not for a relief of no depth. */
    float sunk(float u, float v, int level) {
        return (top - heights.sample(u, v, level)) * perSpan;
    }
}
