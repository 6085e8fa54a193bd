package patina.shading;

import patina.math.Floats;

/** Computes the light that leaves one surface point, by the metallic-roughness model. One instance per thread. */
final class Shader {
    /** What paint, stone and all else but metal mirror when seen head-on. */
    private static final float DIELECTRIC = 0.04f;

    /** White emission is brighter than white paint in the key light. */
    private static final float GLOW = 2.5f;

    private static final float LEAST_COSINE = 0.05f;

    /** Between these roughnesses, the key light's mirror image gives way to a computed highlight. */
    private static final float SHARP = 0.25f;

    private static final float BLURRED = 0.4f;

    private final LightRig rig;

    /** The axes of the surroundings and of the key light, in the shape's space. */
    private final Basis room;

    private final Basis key;

    private final Vector3 normal = new Vector3();
    private final Vector3 mirror = new Vector3();
    private final Vector3 local = new Vector3();
    private final Vector3 diffuse = new Vector3();
    private final Vector3 mirrored = new Vector3();

    // Of the point being shaded. The cosines are those between its normal and the eye, and the key light.
    private float roughness;
    private float cosine;
    private float toKey;
    private float highlightShare;

    // The three terms of Ggx, and Schlick's weight for the highlight.
    private float facing;
    private float grazing;
    private float highlight;
    private float fresnel;

    Shader(LightRig rig, Basis room, Basis key) {
        this.rig = rig;
        this.room = room;
        this.key = key;
    }

    /** The first step for a point: finds its normal and its roughness. */
    void bend(float[] texel, Basis surface, Vector3 ray) {
        roughness = readNormal(texel, surface);
        cosine = -normal.dot(ray);
        if (cosine < LEAST_COSINE) {
            // A normal map can face away from the eye, which no visible surface does.
            normal.add(ray, cosine - LEAST_COSINE).normalize();
            cosine = LEAST_COSINE;
        }
    }

    /**
     * The second step: looks up the light that falls on the point.
     *
     * @param lit the share of the key light that gets there
     */
    void gather(float[] texel, Basis surface, Vector3 ray, float lit) {
        float open = texel[SurfaceMaps.OCCLUSION];
        toKey = softened(normal.dot(key.out));
        rig.surroundings().addDiffuse(diffuse.set(0, 0, 0), room.toLocal(normal, local), open);
        diffuse.add(rig.keyLight(), lit * toKey);
        // A rough surface mirrors from nearer its normal, and nothing comes from under the shape's horizon.
        mirror.set(ray).add(normal, 2 * cosine);
        mirror.add(local.set(normal).add(mirror, -1), roughness * roughness * roughness);
        float horizon = Floats.saturate(1 + 1.2f * mirror.dot(surface.out));
        rig.surroundings().addMirrored(mirrored.set(0, 0, 0), room.toLocal(mirror, local), roughness, open * horizon);
        float computed = 1;
        EnvironmentLight image = rig.keyImage();
        if (image != null && roughness < BLURRED) {
            computed = Floats.saturate((roughness - SHARP) / (BLURRED - SHARP));
            image.addMirrored(mirrored, key.toLocal(mirror, local), roughness, lit * (1 - computed));
        }
        highlightShare = lit * computed;
    }

    /** The last step: sets {@code light} to what leaves the surface against the ray. */
    void reflect(float[] texel, Vector3 ray, Vector3 light) {
        findHighlight(ray);
        facing = Ggx.facing(roughness, cosine);
        grazing = Ggx.grazing(roughness, cosine);
        light.set(channel(texel, 0), channel(texel, 1), channel(texel, 2));
    }

    private void findHighlight(Vector3 ray) {
        highlight = 0;
        if (toKey > 0 && highlightShare > 0) {
            float length = local.set(key.out).add(ray, -1).length() + 1e-6f;
            highlight = highlightShare
                    * Ggx.highlight(roughness, cosine, toKey, normal.dot(local) / length, rig.keyRadius());
            // Half of that length is the cosine between the eye and the facets that mirror the light.
            float away = 1 - length / 2;
            fresnel = away * away * away * away * away;
        }
    }

    /** Sets the normal, and gives the roughness with that of the bumps which filtering has averaged away (Toksvig). */
    private float readNormal(float[] texel, Basis surface) {
        float x = 2 * texel[SurfaceMaps.NORMAL] - 1;
        float y = 2 * texel[SurfaceMaps.NORMAL + 1] - 1;
        float z = 2 * texel[SurfaceMaps.NORMAL + 2] - 1;
        float length = surface.fromLocal(x, y, z, normal).length();
        normal.normalize();
        // Eight-bit normals are up to 0.005 short without any filtering.
        float variance = Floats.clamp(0.995f - length, 0, 0.2f);
        float alpha = texel[SurfaceMaps.ROUGHNESS] * texel[SurfaceMaps.ROUGHNESS];
        return (float) Math.sqrt(Math.sqrt(Floats.saturate(alpha * alpha + variance)));
    }

    /** The key light is wide, so its light fades out over a band instead of ending at a line. */
    private float softened(float sharp) {
        float reach = 0.7f * rig.keyRadius();
        float band = Math.max(0, sharp + reach);
        return sharp > reach ? sharp : band * band / (4 * reach);
    }

    private float channel(float[] texel, int index) {
        float color = texel[SurfaceMaps.COLOR + index];
        float metallic = texel[SurfaceMaps.METALLIC];
        float reflectance = Floats.lerp(DIELECTRIC, color, metallic);
        // Gives back the light that bounces between facets, without which rough metal turns dark.
        float bounces = 1 + reflectance * (1 / (facing + grazing) - 1);
        float specular = (reflectance * facing + grazing) * mirrored.along(index)
                + Floats.lerp(reflectance, 1, fresnel)
                        * highlight
                        * rig.keyLight().along(index);
        float matt = color * (1 - metallic) * (1 - DIELECTRIC * facing - grazing);
        return specular * bounces + matt * diffuse.along(index) + GLOW * texel[SurfaceMaps.EMISSION + index];
    }
}
