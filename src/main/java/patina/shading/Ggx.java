package patina.shading;

import patina.math.Approx;
import patina.math.Floats;

/** The GGX microfacet model, with Smith's height-correlated masking and Schlick's Fresnel term. */
final class Ggx {
    private static final int CELLS = 32;
    private static final int FACETS = 96;
    private static final float GOLDEN = 0.618034f;

    /** By roughness and cosine: what is reflected at a normal reflectance of 0, and what a reflectance of 1 adds. */
    private static final float[] GRAZING = new float[(CELLS + 1) * (CELLS + 1)];

    private static final float[] FACING = new float[GRAZING.length];

    static {
        for (int cell = 0; cell < GRAZING.length; cell++) {
            int row = cell / (CELLS + 1);
            integrate(cell, (float) row / CELLS, Math.max(0.02f, (float) (cell % (CELLS + 1)) / CELLS));
        }
    }

    private Ggx() {}

    /** The {@code index}th of {@code count} facet normals round +z, spread as the distribution spreads them. */
    static Vector3 facet(float roughness, int index, int count, Vector3 result) {
        float alpha = roughness * roughness;
        float share = (index + 0.5f) / count;
        float tangent = alpha * (float) Math.sqrt(share / (1 - share));
        return result.set(tangent * Approx.cos(index * GOLDEN), tangent * Approx.sin(index * GOLDEN), 1)
                .normalize();
    }

    /** The share of even light reflected whatever the material, to an eye at this cosine from the normal. */
    static float grazing(float roughness, float cosine) {
        return lookUp(GRAZING, roughness, cosine);
    }

    /** The share reflected for each unit of normal reflectance. */
    static float facing(float roughness, float cosine) {
        return lookUp(FACING, roughness, cosine);
    }

    /**
     * What a perfect reflector mirrors of a round light, as a multiple of what white paint that faces it gives off.
     *
     * @param toFacet the cosine between the normal and the direction halfway between the eye and the light
     * @param radius half the angle that the light covers, which widens the highlight
     */
    static float highlight(float roughness, float toEye, float toLight, float toFacet, float radius) {
        float alpha = roughness * roughness;
        float width = Math.min(1, alpha * alpha + 0.16f * radius * radius);
        float spread = 1 + (width - 1) * Math.min(1, toFacet * toFacet);
        float masking = toLight * slant(roughness, toEye) + toEye * slant(roughness, toLight);
        return width * toLight / (2 * spread * spread * masking);
    }

    private static float lookUp(float[] table, float roughness, float cosine) {
        float x = Floats.clamp(cosine, 0, 0.9999f) * CELLS;
        float y = Floats.clamp(roughness, 0, 0.9999f) * CELLS;
        int at = (int) x + (CELLS + 1) * (int) y;
        float across = x - (int) x;
        return Floats.lerp(
                Floats.lerp(table[at], table[at + 1], across),
                Floats.lerp(table[at + CELLS + 1], table[at + CELLS + 2], across),
                y - (int) y);
    }

    private static void integrate(int cell, float roughness, float toEye) {
        Vector3 eye = new Vector3().set((float) Math.sqrt(1 - toEye * toEye), 0, toEye);
        Vector3 facet = new Vector3();
        for (int i = 0; i < FACETS; i++) {
            float onFacet = facet(roughness, i, FACETS, facet).dot(eye);
            float toLight = 2 * onFacet * facet.z - toEye;
            if (toLight > 0) {
                float masking = toLight * slant(roughness, toEye) + toEye * slant(roughness, toLight);
                float weight = 2 * toLight * onFacet / (masking * facet.z * FACETS);
                float fresnel = Approx.pow(1 - onFacet, 5);
                GRAZING[cell] += weight * fresnel;
                FACING[cell] += weight * (1 - fresnel);
            }
        }
    }

    private static float slant(float roughness, float cosine) {
        float alpha = roughness * roughness;
        return (float) Math.sqrt(Floats.lerp(cosine * cosine, 1, alpha * alpha));
    }
}
