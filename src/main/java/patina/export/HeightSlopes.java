package patina.export;

import patina.math.Hash;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * The slopes of a height map that tiles, as the change of its first channel over one tile width.
 *
 * @param aspect the tile's width over its height, which a resized map no longer shows
 */
public record HeightSlopes(Texture height, float aspect) {
    public float right(int x, int y) {
        return (at(x + 1, y) - at(x - 1, y)) * height.width() / 2;
    }

    public float down(int x, int y) {
        return (at(x, y + 1) - at(x, y - 1)) * height.height() / 2 * aspect;
    }

    /**
     * How far white stands above black, in tile widths. Where a graph does not say, its normal map does: this is
     * the depth at which these slopes best match the normals', by least squares. It is 0 for a flat height map.
     *
     * @param normal an OpenGL normal map of the same size
     * @param probes at how many places the two are compared
     * @param leastZ keeps the slope of a normal that lies in the surface finite
     */
    public float depthImpliedBy(Texture normal, int probes, float leastZ) {
        double agreement = 0;
        double steepness = 0;
        for (int i = 0; i < probes; i++) {
            int x = Math.floorMod(Hash.of(1, i), height.width());
            int y = Math.floorMod(Hash.of(2, i), height.height());
            Rgba encoded = normal.pixel(x, y);
            float z = Math.max(leastZ, 2 * encoded.blue() - 1);
            float right = right(x, y);
            float down = down(x, y);
            agreement += (down * (2 * encoded.green() - 1) - right * (2 * encoded.red() - 1)) / z;
            steepness += right * right + down * down;
        }
        return steepness == 0 ? 0 : (float) (agreement / steepness);
    }

    private float at(int x, int y) {
        int row = Math.floorMod(y, height.height());
        return Samples.toFloat(height.plane(0)[row * height.width() + Math.floorMod(x, height.width())]);
    }
}
