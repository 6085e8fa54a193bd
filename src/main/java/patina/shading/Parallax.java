package patina.shading;

import patina.math.Floats;

/**
 * Parallax occlusion mapping: marches a ray down to the height map, and from there towards the light to find shadows.
 * One instance per thread.
 */
final class Parallax {

    /** How soft shadows are: the slope by which a ridge must overtop the light to hide all of it. */
    private static final float PENUMBRA = 0.5f;

    private final Relief relief;
    private final TracedShape shape;
    private final int mostSteps;
    private final float scaleU;
    private final float scaleV;
    private final float thickness;
    private final Vector3 start = new Vector3();
    private final Vector3 slope = new Vector3();
    private final Vector3 bend = new Vector3();

    Parallax(SurfaceMaps maps, TracedShape shape, View view, int mostSteps) {
        relief = maps.relief();
        this.shape = shape;
        this.mostSteps = mostSteps;
        scaleU = view.repeats();
        scaleV = view.repeats() * maps.aspect();
        thickness = relief.depth() * view.depth() * shape.tile / view.repeats();
    }

    /** Of the shell that holds the relief, in the shape's units. */
    float thickness() {
        return thickness;
    }

    /**
     * Locates the shape where its ray meets the relief, unless the ray comes out again.
     *
     * @param footprint the ray's width, in tiles
     */
    boolean descend(float footprint) {
        if (thickness == 0) {
            shape.locate(shape.near);
            return true;
        }
        if (!shape.passes) {
            return march(shape.near, shape.far, footprint, true);
        }
        float deepest = (shape.near + shape.far) / 2;
        return march(shape.near, deepest, footprint, false) || march(deepest, shape.far, footprint, false);
    }

    /** The share of a light that reaches the place last located. Its direction is in the surface's axes. */
    float lit(Vector3 light, float footprint) {
        if (thickness == 0 || light.z < -0.2f) {
            return 1;
        }
        int level = relief.levelFor(2 * footprint);
        float u = shape.u * scaleU;
        float v = shape.v * scaleV;
        float sunk = relief.sunk(u, v, level);
        float rise = Math.max(light.z, 0.15f);
        float reach = (sunk + 0.01f) * thickness / rise;
        int steps = mostSteps / 4;
        float hidden = 0;
        for (int step = 1; step <= steps; step++) {
            float distance = reach * step * (step + 1) / (steps * (steps + 1));
            float tiles = distance / shape.tile;
            float there = relief.sunk(u + light.x * tiles * scaleU, v - light.y * tiles * scaleV, level);
            hidden = Math.max(hidden, ((sunk - there) * thickness - distance * rise) / (distance + 0.1f * thickness));
        }
        return 1 - Floats.smoothstep(hidden / PENUMBRA);
    }

    private boolean march(float from, float to, float footprint, boolean endsAtBottom) {
        fitPath(from, to);
        float travel = Floats.length(slope.x + bend.x, slope.y + bend.y);
        int steps = (int) Floats.clamp(travel / (2 * footprint), 2, mostSteps);
        int level = relief.levelFor(footprint);
        float before = clearance(0, level);
        for (int step = 1; step <= steps; step++) {
            float after = clearance((float) step / steps, level);
            if (after <= 0 || (endsAtBottom && step == steps)) {
                float share = refine((step - 1f) / steps, before, (float) step / steps, after, level);
                shape.moveTo(Floats.lerp(from, to, share));
                // The maps must be read where the height was, even if the parabola has strayed.
                shape.u = (start.x + share * (slope.x + share * bend.x)) / scaleU;
                shape.v = (start.y + share * (slope.y + share * bend.y)) / scaleV;
                return true;
            }
            before = after;
        }
        return false;
    }

    /** The ray's way as a parabola in u, v and depth: exact under a flat face, close on a round one. */
    private void fitPath(float from, float to) {
        place(from, start);
        place((from + to) / 2, slope).add(start, -1);
        place(to, bend).add(start, -1).add(slope, -2).scale(2);
        slope.scale(2).add(bend, -0.5f);
    }

    private Vector3 place(float distance, Vector3 result) {
        shape.locate(distance);
        return result.set(shape.u * scaleU, shape.v * scaleV, shape.depth / thickness);
    }

    /** How far the ray is above the relief, a share of the way along the parabola. */
    private float clearance(float share, int level) {
        float u = start.x + share * (slope.x + share * bend.x);
        float v = start.y + share * (slope.y + share * bend.y);
        return relief.sunk(u, v, level) - (start.z + share * (slope.z + share * bend.z));
    }

    /** Two steps of false position, between a share that is above the relief and one that is below. */
    private float refine(float from, float above, float to, float below, int level) {
        float middle = crossing(from, above, to, below);
        float there = clearance(middle, level);
        return there > 0 ? crossing(middle, there, to, below) : crossing(from, above, middle, there);
    }

    private static float crossing(float from, float above, float to, float below) {
        return Floats.lerp(from, to, Floats.saturate(above / (above - below)));
    }
}
