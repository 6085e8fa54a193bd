package patina.algorithm.pattern;

import patina.math.Approx;
import patina.math.Floats;

/** An ellipse, box or star around the origin, given by how far inside it each position lies. Lengths are in pixels. */
@FunctionalInterface
public interface Figure {
    /** How deep a place lies: 0 on the outline, 1 at the centre, negative outside. */
    float depth(float x, float y);

    static Figure ellipse(float radiusX, float radiusY) {
        float perX = 1 / radiusX;
        float perY = 1 / radiusY;
        return (x, y) -> 1 - Floats.length(x * perX, y * perY);
    }

    /** A roundness of 1 makes half circles of the shorter sides. */
    static Figure box(float radiusX, float radiusY, float roundness) {
        float shorter = Math.min(radiusX, radiusY);
        return (x, y) -> insideCorner(radiusX - Math.abs(x), radiusY - Math.abs(y), roundness * shorter) / shorter;
    }

    /** With a tip at the top. The notches between the tips are at {@code inner} of the radius. */
    static Figure star(float radiusX, float radiusY, int tips, float inner, float roundness) {
        float[] cosines = new float[tips + 1];
        float[] sines = new float[tips + 1];
        for (int i = 0; i <= tips; i++) {
            cosines[i] = Approx.cos((float) i / tips);
            sines[i] = Approx.sin((float) i / tips);
        }
        // One side runs from the tip at (1, 0) to the notch; every place is folded into its wedge.
        float sideX = inner * Approx.cos(0.5f / tips) - 1;
        float sideY = inner * Approx.sin(0.5f / tips);
        float squared = sideX * sideX + sideY * sideY;
        float nearest = Floats.saturate(-sideX / squared);
        float inradius = Floats.length(1 + nearest * sideX, nearest * sideY);
        // Rounding shrinks the figure, then grows its outline by what the sides lost.
        float core = 1 - 0.999f * roundness;
        return (x, y) -> {
            float up = -y / (radiusY * core);
            float right = Math.abs(x) / (radiusX * core);
            int tip = (int) (Approx.atan2(right, up) * tips + 0.5f);
            float u = up * cosines[tip] + right * sines[tip] - 1;
            float v = Math.abs(right * cosines[tip] - up * sines[tip]);
            float t = Floats.saturate((u * sideX + v * sideY) / squared);
            float distance = Math.copySign(Floats.length(u - t * sideX, v - t * sideY), v * sideX - u * sideY);
            return distance * core / inradius + 1 - core;
        };
    }

    /** The distance to a rounded right-angled corner's outline, from the distances to its two sides. */
    static float insideCorner(float a, float b, float radius) {
        if (a < radius && b < radius) {
            return radius - Floats.length(radius - a, radius - b);
        }
        return a < b ? a : b;
    }
}
