package patina.shading;

import static patina.shading.Vector3.rgb;

import patina.math.Approx;
import patina.math.Floats;

/**
 * An outdoor environment: a sun, a sky with clouds, a line of hills and the ground. Colours are linear light.
 *
 * @param sunRadius in radians; wider than the real sun, whose highlight would fall between the rays
 * @param sun what a white matt surface gives off when it faces the sun
 * @param glow what the sky gains next to the sun
 */
record SkyLighting(
        float sunYaw,
        float sunPitch,
        float sunRadius,
        Vector3 sun,
        Vector3 glow,
        Vector3 zenith,
        Vector3 horizon,
        Vector3 cloud,
        Vector3 ground) {
    static final SkyLighting DAYLIGHT = new SkyLighting(
            -45,
            42,
            0.03f,
            rgb(1.25f, 1.16f, 1.0f),
            rgb(0.6f, 0.56f, 0.48f),
            rgb(0.13f, 0.24f, 0.52f),
            rgb(0.46f, 0.56f, 0.68f),
            rgb(0.85f, 0.85f, 0.87f),
            rgb(0.23f, 0.21f, 0.185f));

    static final SkyLighting OVERCAST = new SkyLighting(
            -30,
            55,
            0.5f,
            rgb(0.25f, 0.25f, 0.25f),
            rgb(0.2f, 0.2f, 0.2f),
            rgb(1.05f, 1.08f, 1.14f),
            rgb(0.66f, 0.68f, 0.72f),
            rgb(0.55f, 0.57f, 0.62f),
            rgb(0.2f, 0.2f, 0.18f));

    static final SkyLighting SUNSET = new SkyLighting(
            -68,
            10,
            0.04f,
            rgb(1.7f, 0.92f, 0.4f),
            rgb(2.0f, 0.85f, 0.25f),
            rgb(0.1f, 0.15f, 0.32f),
            rgb(0.42f, 0.3f, 0.3f),
            rgb(0.55f, 0.3f, 0.27f),
            rgb(0.08f, 0.06f, 0.05f));

    LightRig rig() {
        Vector3 toSun = Basis.towards(sunYaw, sunPitch).out;
        return new LightRig(new EnvironmentLight((way, light) -> paint(way, toSun, light)), sun, sunRadius, null);
    }

    private void paint(Vector3 direction, Vector3 toSun, Vector3 light) {
        float turn = Approx.atan2(direction.x, direction.z);
        float hills = 0.05f + 0.035f * Approx.sin(3 * turn + 0.2f) + 0.018f * Approx.sin(8 * turn);
        float sky = Floats.smoothstep(0.5f + (direction.y - hills) / 0.02f);
        float rise = Floats.saturate(direction.y);
        float haze = (1 - rise) * (1 - rise) * (1 - rise);
        float clouds = cloudCover(direction.x / (rise + 0.25f), direction.z / (rise + 0.25f)) * (1 - haze);
        light.add(zenith, sky * (1 - clouds) * (1 - haze))
                .add(horizon, sky * (1 - clouds) * haze)
                .add(cloud, sky * clouds)
                .add(glow, sky * Approx.exp2(12 * (direction.dot(toSun) - 1)))
                .add(ground, (1 - sky) * (0.45f + 0.55f * Floats.smoothstep(-4 * direction.y)));
    }

    /** In 0..1, at a place on a flat ceiling of cloud. */
    private static float cloudCover(float x, float z) {
        float banks = Approx.sin(0.37f * x + 0.2f * Approx.sin(0.53f * z))
                * Approx.sin(0.45f * z + 0.25f * Approx.sin(0.61f * x + 0.3f));
        return Floats.smoothstep(1.6f * banks + 0.25f * Approx.sin(1.7f * x + 1.3f * z + banks) - 0.3f);
    }
}
