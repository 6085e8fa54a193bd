package patina.shading;

import patina.math.Floats;

/** Computes the light that leaves one surface point, by the metallic-roughness model. One instance per thread. */
final class Shader {
    /** What paint, stone and all else but metal mirror when seen head-on. */
    private static final float DIELECTRIC = 0.04f;

    /** White emission is brighter than white paint in the key light. */
    private static final float GLOW = 2.5f;

    private static final float LEAST_COSINE = 0.05f;

    private final Basis camera;
    private final Basis key;

    /** The diffuse light on a surface that faces the key light. */
    private final Vector3 keyLight = new Vector3();

    private final Vector3 normal = new Vector3();
    private final Vector3 mirror = new Vector3();
    private final Vector3 local = new Vector3();
    private final Vector3 diffuse = new Vector3();
    private final Vector3 mirrored = new Vector3();

    /** The camera's axes are in the shape's space, the key light's in the camera's. */
    Shader(Basis camera, Basis key) {
        this.camera = camera;
        this.key = key;
        StudioLighting.KEY.addDiffuse(keyLight, local.set(0, 0, 1), 1);
    }

    /**
     * Sets {@code light} to what leaves the surface against the ray.
     *
     * @param lit the share of the key light that gets there
     */
    void shade(float[] texel, Basis surface, Vector3 ray, float lit, Vector3 light) {
        float roughness = bend(texel, surface);
        float cosine = -normal.dot(ray);
        if (cosine < LEAST_COSINE) {
            // A normal map can face away from the eye, which no visible surface does.
            normal.add(ray, cosine - LEAST_COSINE).normalize();
            cosine = LEAST_COSINE;
        }
        float open = texel[SurfaceMaps.OCCLUSION];
        float keyShare = lit * (0.4f + 0.6f * open);
        gatherDiffuse(open, keyShare);
        // A rough surface mirrors from nearer its normal, and nothing comes from under the shape's horizon.
        mirror.set(ray).add(normal, 2 * cosine);
        mirror.add(local.set(normal).add(mirror, -1), roughness * roughness * roughness);
        float horizon = Floats.saturate(1 + 1.2f * mirror.dot(surface.out));
        camera.toLocal(mirror, mirror);
        StudioLighting.SURROUNDINGS.addMirrored(mirrored.set(0, 0, 0), mirror, roughness, open * horizon);
        StudioLighting.KEY.addMirrored(mirrored, key.toLocal(mirror, local), roughness, keyShare);

        float facing = Ggx.facing(roughness, cosine);
        float grazing = Ggx.grazing(roughness, cosine);
        light.set(
                channel(texel, 0, diffuse.x, mirrored.x, facing, grazing),
                channel(texel, 1, diffuse.y, mirrored.y, facing, grazing),
                channel(texel, 2, diffuse.z, mirrored.z, facing, grazing));
    }

    /** Sets the normal, and gives the roughness with that of the bumps which filtering has averaged away (Toksvig). */
    private float bend(float[] texel, Basis surface) {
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

    private void gatherDiffuse(float open, float keyShare) {
        camera.toLocal(normal, local);
        StudioLighting.SURROUNDINGS.addDiffuse(diffuse.set(0, 0, 0), local, open);
        // The lamp is wide, so its light fades out over a band instead of ending at a line.
        float cosine = local.dot(key.out);
        float band = Floats.clamp(cosine + 0.2f, 0, 0.4f);
        diffuse.add(keyLight, keyShare * (cosine > 0.2f ? cosine : band * band / 0.8f));
    }

    private static float channel(float[] texel, int index, float diffuse, float mirrored, float facing, float grazing) {
        float color = texel[SurfaceMaps.COLOR + index];
        float metallic = texel[SurfaceMaps.METALLIC];
        float reflectance = Floats.lerp(DIELECTRIC, color, metallic);
        // Gives back the light that bounces between facets, without which rough metal turns dark.
        float bounces = 1 + reflectance * (1 / (facing + grazing) - 1);
        float specular = (reflectance * facing + grazing) * bounces;
        float matt = color * (1 - metallic) * (1 - DIELECTRIC * facing - grazing);
        return specular * mirrored + matt * diffuse + GLOW * texel[SurfaceMaps.EMISSION + index];
    }
}
