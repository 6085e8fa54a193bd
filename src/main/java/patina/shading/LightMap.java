package patina.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import patina.math.Floats;

/** An environment map: the light from every direction, in an octahedral projection with +z in the middle. */
final class LightMap {
    /** {@link #patches} divides the square into so many a side, and gives so many numbers for each. */
    private static final int PATCHES = 32;

    private static final int PATCH_NUMBERS = 7;

    private final int cells;

    /** Red, green and blue at the corners of the cells, so that the square's folded edges meet exactly. */
    private final float[] corners;

    /** The source sets its second argument to the light from the direction in its first. */
    LightMap(int cells, BiConsumer<Vector3, Vector3> source) {
        this.cells = cells;
        corners = new float[3 * (cells + 1) * (cells + 1)];
        Vector3 direction = new Vector3();
        Vector3 light = new Vector3();
        for (int row = 0, at = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                unfold(column, row, direction).normalize();
                source.accept(direction, light.set(0, 0, 0));
                corners[at++] = light.x;
                corners[at++] = light.y;
                corners[at++] = light.z;
            }
        }
    }

    /** This light as a surface of some roughness mirrors it when seen head-on. */
    LightMap blurred(float roughness, int newCells, int facets) {
        List<Vector3> lobe = new ArrayList<>();
        for (int i = 0; i < facets; i++) {
            Vector3 ray = Ggx.facet(roughness, i, facets, new Vector3());
            ray.scale(2 * ray.z).z -= 1;
            if (ray.z > 0) {
                lobe.add(ray);
            }
        }
        Basis axes = new Basis();
        Vector3 turned = new Vector3();
        return new LightMap(newCells, (direction, light) -> {
            axes.out.set(direction);
            axes.right.set(direction.z + 1e-4f, 0, -direction.x).normalize();
            axes.complete();
            float total = 0;
            for (Vector3 ray : lobe) {
                addTo(light, axes.fromLocal(ray.x, ray.y, ray.z, turned), ray.z);
                total += ray.z;
            }
            light.scale(1 / total);
        });
    }

    /** The light in small patches: for each its direction, its solid angle, and red, green and blue times that. */
    float[] patches() {
        float[] patches = new float[PATCHES * PATCHES * PATCH_NUMBERS];
        Vector3 direction = new Vector3();
        for (int row = 0; row < cells; row++) {
            for (int column = 0; column < cells; column++) {
                int patch = (row * PATCHES / cells * PATCHES + column * PATCHES / cells) * PATCH_NUMBERS;
                float distance = unfold(column + 0.5f, row + 0.5f, direction).length();
                // A cell's solid angle falls with the cube of its distance from the octahedron's centre.
                float angle = 1 / (distance * distance * distance);
                int upper = 3 * (row * (cells + 1) + column);
                int lower = upper + 3 * (cells + 1);
                patches[patch + 3] += angle;
                for (int i = 0; i < 3; i++) {
                    float sum =
                            corners[upper + i] + corners[upper + 3 + i] + corners[lower + i] + corners[lower + 3 + i];
                    patches[patch + i] += angle * direction.along(i) / distance;
                    patches[patch + 4 + i] += angle * sum / 4;
                }
            }
        }
        for (int patch = 0; patch < patches.length; patch += PATCH_NUMBERS) {
            direction
                    .set(patches[patch], patches[patch + 1], patches[patch + 2])
                    .normalize();
            for (int i = 0; i < 3; i++) {
                patches[patch + i] = direction.along(i);
            }
        }
        return patches;
    }

    /** Like {@link #blurred}, for a lobe that is wider than a patch. At a roughness of 1, that is diffuse light. */
    static LightMap summed(float[] patches, float roughness, int cells) {
        float alpha = roughness * roughness;
        return new LightMap(cells, (way, light) -> {
            float total = 0;
            for (int at = 0; at < patches.length; at += PATCH_NUMBERS) {
                float cosine = way.x * patches[at] + way.y * patches[at + 1] + way.z * patches[at + 2];
                if (cosine > 0) {
                    float spread = 1 + (alpha * alpha - 1) * (1 + cosine) / 2;
                    float weight = cosine / (spread * spread);
                    total += weight * patches[at + 3];
                    light.x += weight * patches[at + 4];
                    light.y += weight * patches[at + 5];
                    light.z += weight * patches[at + 6];
                }
            }
            light.scale(1 / total);
        });
    }

    /** Adds a share of the light from a direction, which may be of any length. */
    void addTo(Vector3 light, Vector3 direction, float share) {
        addTo(
                light,
                across(direction.x, direction.y, direction.z),
                across(direction.y, direction.x, direction.z),
                share);
    }

    /** Where a direction lies on the square, in 0..1. Given its y and then its x, how far down. */
    static float across(float x, float y, float z) {
        float shrink = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z) + 1e-9f);
        return 0.49999f * (1 + (z < 0 ? folded(x, y * shrink) : x * shrink));
    }

    /** The same for a place on the square. */
    void addTo(Vector3 light, float across, float down, float share) {
        float x = across * cells;
        float y = down * cells;
        int upper = 3 * ((int) x + (cells + 1) * (int) y);
        float right = x - (int) x;
        float low = (y - (int) y) * share;
        addPair(light, upper, right, share - low);
        addPair(light, upper + 3 * (cells + 1), right, low);
    }

    private void addPair(Vector3 light, int at, float across, float share) {
        light.x += share * Floats.lerp(corners[at], corners[at + 3], across);
        light.y += share * Floats.lerp(corners[at + 1], corners[at + 4], across);
        light.z += share * Floats.lerp(corners[at + 2], corners[at + 5], across);
    }

    /** The point on the octahedron for a place on the square, in cells. */
    private Vector3 unfold(float column, float row, Vector3 result) {
        float x = 2 * column / cells - 1;
        float y = 2 * row / cells - 1;
        float z = 1 - Math.abs(x) - Math.abs(y);
        return result.set(z < 0 ? folded(x, y) : x, z < 0 ? folded(y, x) : y, z);
    }

    private static float folded(float along, float other) {
        return along < 0 ? Math.abs(other) - 1 : 1 - Math.abs(other);
    }
}
