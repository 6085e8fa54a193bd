package patina.shading;

import patina.math.Floats;

/**
 * Parallax occlusion mapping: marches a ray down to the height map, and from there towards the light to find shadows.
 * One instance per thread.
 */
final class Parallax {
    /** The relief as one ray sees it. */
    interface Depths {
        /** See {@link Relief#sunk}; the place is a shape's {@code u} and {@code v}. */
        float sunk(float u, float v);
    }

    /** In the shape's units. Any deeper, and little of the shape would be left. */
    private static final float THICKEST = 0.45f;

    /** The sharpest shadow that a few steps can draw smoothly, as the radius of a light. */
    private static final float LEAST_PENUMBRA = 0.1f;

    private final Relief relief;
    private final TracedShape shape;
    private final int mostSteps;
    private final int shadowSteps;
    private final float penumbra;
    private final float scaleU;
    private final float scaleV;
    private final float thickness;
    private final Vector3 start = new Vector3();
    private final Vector3 slope = new Vector3();
    private final Vector3 bend = new Vector3();
    private final Depths depths = this::sunk;

    /** The mip level of the ray being marched. */
    private int rayLevel;

    Parallax(SurfaceMaps maps, TracedShape shape, View view, Quality quality) {
        relief = maps.relief();
        this.shape = shape;
        mostSteps = quality == Quality.FINE ? 64 : 8;
        shadowSteps = quality == Quality.FINE ? 10 : 2;
        penumbra = Math.max(LEAST_PENUMBRA, view.display().lighting().rig().keyRadius());
        scaleU = view.repeats();
        scaleV = view.repeats() * maps.aspect();
        thickness = Math.min(THICKEST, relief.depth() * view.depth() * shape.tile / view.repeats());
    }

    /** Of the shell that holds the relief, in the shape's units. */
    float thickness() {
        return thickness;
    }

    /** To be called before {@link #descend}. */
    void findPath() {
        if (thickness != 0 && !(shape instanceof Block)) {
            fitPath(shape.near, shape.passes ? deepest() : shape.far);
        }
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
        rayLevel = relief.levelFor(footprint);
        if (shape instanceof Block block) {
            return block.meetsSide(depths) || march(block, footprint);
        }
        if (!shape.passes) {
            return march(shape.near, shape.far, footprint, true);
        }
        if (march(shape.near, deepest(), footprint, false)) {
            return true;
        }
        fitPath(deepest(), shape.far);
        return march(deepest(), shape.far, footprint, false);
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
        int steps = shadowSteps;
        // The slope by which the highest ridge overtops the middle of the light. At 0 it hides half.
        float hidden = -1;
        for (int step = 1; step <= steps; step++) {
            float distance = reach * step * (step + 1) / (steps * (steps + 1));
            float tiles = distance / shape.tile;
            float there = relief.sunk(u + light.x * tiles * scaleU, v - light.y * tiles * scaleV, level);
            hidden = Math.max(hidden, (sunk - there) * thickness / (distance + 0.03f * thickness) - rise);
        }
        return 1 - Floats.smoothstep(0.5f + hidden / (2 * penumbra));
    }

    /** How far along a ray that passes through the shell it is deepest. */
    private float deepest() {
        return (shape.near + shape.far) / 2;
    }

    private boolean march(Block block, float footprint) {
        float share = firstMeeting(block.travel() * scaleU / block.tile, footprint, !block.passes);
        if (share >= 0) {
            clearance(share);
        }
        return share >= 0;
    }

    private boolean march(float from, float to, float footprint, boolean endsAtBottom) {
        float share = firstMeeting(Floats.length(slope.x + bend.x, slope.y + bend.y), footprint, endsAtBottom);
        if (share >= 0) {
            shape.moveTo(Floats.lerp(from, to, share));
            // The maps must be read where the height was, even if the parabola has strayed.
            shape.u = (start.x + share * (slope.x + share * bend.x)) / scaleU;
            shape.v = (start.y + share * (slope.y + share * bend.y)) / scaleV;
        }
        return share >= 0;
    }

    /** The share of its way at which the ray meets the relief, or -1. It travels so many tiles sideways. */
    private float firstMeeting(float travel, float footprint, boolean endsAtBottom) {
        int steps = (int) Floats.clamp(travel / (2 * footprint), 2, mostSteps);
        float before = clearance(0);
        for (int step = 1; step <= steps; step++) {
            float after = clearance((float) step / steps);
            if (after <= 0 || (endsAtBottom && step == steps)) {
                return before <= 0 ? 0 : refine((step - 1f) / steps, before, (float) step / steps, after);
            }
            before = after;
        }
        return -1;
    }

    private float sunk(float u, float v) {
        return relief.sunk(u * scaleU, v * scaleV, rayLevel);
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

    /** How far the ray is above the relief, a share of the way along. */
    private float clearance(float share) {
        if (shape instanceof Block block) {
            return block.clearance(Floats.lerp(block.near, block.far, share), depths);
        }
        float u = start.x + share * (slope.x + share * bend.x);
        float v = start.y + share * (slope.y + share * bend.y);
        return relief.sunk(u, v, rayLevel) - (start.z + share * (slope.z + share * bend.z));
    }

    /** Two steps of false position, between a share that is above the relief and one that is below. */
    private float refine(float from, float above, float to, float below) {
        float middle = crossing(from, above, to, below);
        float there = clearance(middle);
        return there > 0 ? crossing(middle, there, to, below) : crossing(from, above, middle, there);
    }

    private static float crossing(float from, float above, float to, float below) {
        return above > below ? Floats.lerp(from, to, Floats.saturate(above / (above - below))) : to;
    }
}
