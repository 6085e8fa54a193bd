package patina.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import patina.math.Floats;

/** An environment map: the light from every direction, in an octahedral projection with +z in the middle. */
final class LightMap {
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
                float x = 2f * column / cells - 1;
                float y = 2f * row / cells - 1;
                float z = 1 - Math.abs(x) - Math.abs(y);
                direction
                        .set(z < 0 ? folded(x, y) : x, z < 0 ? folded(y, x) : y, z)
                        .normalize();
                source.accept(direction, light.set(0, 0, 0));
                corners[at++] = light.x;
                corners[at++] = light.y;
                corners[at++] = light.z;
            }
        }
    }

    /** This light as a surface of some roughness mirrors it when seen head-on. At 1, that is diffuse light. */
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

    private static float folded(float along, float other) {
        return along < 0 ? Math.abs(other) - 1 : 1 - Math.abs(other);
    }
}
