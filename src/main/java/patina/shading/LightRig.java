package patina.shading;

import org.jspecify.annotations.Nullable;

/**
 * The light of a {@link Lighting}, ready for shading: surroundings, and one key light that casts shadows.
 *
 * @param keyLight what a white matt surface gives off when it faces the key light
 * @param keyRadius half the angle that the key light covers, in radians
 * @param keyImage the key light as a mirror shows it, shining from +z, unless it is just a round spot
 */
record LightRig(
        EnvironmentLight surroundings,
        Vector3 keyLight,
        float keyRadius,
        @Nullable EnvironmentLight keyImage) {}
