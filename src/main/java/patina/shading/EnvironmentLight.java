package patina.shading;

import java.util.function.BiConsumer;
import patina.math.Floats;

/** Environment lighting, prefiltered for each roughness so that shading needs only a look-up. */
final class EnvironmentLight {
    /** For roughness from 0 to 1 in even steps: the blurrier a map, the fewer cells it needs. */
    private static final int[] CELLS = {256, 128, 64, 48, 32, 24, 16, 16, 16};

    /** The narrowest lobes are sampled with so many facets. The others sum all the light, which is exact. */
    private static final int[] FACETS = {0, 8, 48};

    private static final int STEPS = CELLS.length - 1;

    private final LightMap[] maps = new LightMap[CELLS.length];

    EnvironmentLight(BiConsumer<Vector3, Vector3> source) {
        this(source, 1);
    }

    /** {@code effort} multiplies the facets. With too few, a small bright lamp shows as a cluster of spots. */
    EnvironmentLight(BiConsumer<Vector3, Vector3> source, int effort) {
        maps[0] = new LightMap(CELLS[0], source);
        float[] patches = maps[0].patches();
        for (int step = 1; step <= STEPS; step++) {
            float roughness = (float) step / STEPS;
            // Sampling the map before, and not the sharp one, hides the gaps between the facets.
            maps[step] = step < FACETS.length
                    ? maps[step - 1].blurred(roughness, CELLS[step], effort * FACETS[step])
                    : LightMap.summed(patches, roughness, CELLS[step]);
        }
    }

    /** Adds a share of what a surface mirrors from a direction. */
    void addMirrored(Vector3 light, Vector3 direction, float roughness, float share) {
        float place = Floats.clamp(roughness, 0, 0.9999f) * STEPS;
        int step = (int) place;
        float x = LightMap.across(direction.x, direction.y, direction.z);
        float y = LightMap.across(direction.y, direction.x, direction.z);
        maps[step].addTo(light, x, y, share * (step + 1 - place));
        maps[step + 1].addTo(light, x, y, share * (place - step));
    }

    /** Adds a share of what a white matt surface with this normal gives off. */
    void addDiffuse(Vector3 light, Vector3 normal, float share) {
        maps[STEPS].addTo(light, normal, share);
    }
}
