package patina.export;

import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/** Finds the depth that an export gives to an engine. */
final class MaterialDepth {
    /** For a height map with no normal map: the depth that the normal node assumes at a strength of 1. */
    private static final float USUAL = 0.02f;

    /** Enough to meet even thin cracks many times. */
    private static final int PROBES = 1 << 16;

    /** Lets slopes of up to 100 count in full, as a hard edge in a large map has them. */
    private static final float LEAST_NORMAL_Z = 0.01f;

    private MaterialDepth() {}

    /** How far black lies below white in the height map's red channel, in tile widths. */
    static float of(MaterialMaps maps) {
        if (!maps.has(Role.HEIGHT)) {
            return 0;
        }
        if (maps.depth().isPresent()) {
            return maps.depth().get();
        }
        if (!maps.has(Role.NORMAL)) {
            return USUAL;
        }
        HeightSlopes slopes = new HeightSlopes(
                maps.get(Role.HEIGHT), (float) maps.size().width() / maps.size().height());
        return slopes.depthImpliedBy(maps.normal(NormalConvention.OPENGL), PROBES, LEAST_NORMAL_Z);
    }
}
