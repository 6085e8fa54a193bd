package patina.shading;

import patina.math.Floats;

/**
 * The cube and the plane: a box into whose faces the relief is carved, so that it also shapes the edges. The plane is a
 * slab with one carved face and plain sides. Axes are numbered 0, 1 and 2 for x, y and z.
 */
final class Block extends TracedShape {
    private static final float CUBE_HALF = 0.64f;
    private static final float PLANE_HALF = 0.76f;

    /** The cube's normals round off this near to an edge, where a real block would catch the light. */
    private static final float BEVEL = 0.025f;

    /** What is left of the slab under the deepest relief. */
    private static final float BASE = 0.002f;

    private static final int UPRIGHT = 1;

    private final boolean slab;

    /** 1 if the camera is above the centre, and -1 if it is below. The slab's carved face is on that side. */
    private final float top;

    private final float half;
    private float thickness;

    /** The axis of the face that the ray entered, and then of the one that it is nearest to meeting. */
    private int face;

    /** Whether the ray has met a plain side of the slab. */
    private boolean onSide;

    Block(View view) {
        super(Basis.towards(view.yaw(), view.elevation()), 2 * (view.shape() == Shape.PLANE ? PLANE_HALF : CUBE_HALF));
        half = tile / 2;
        slab = view.shape() == Shape.PLANE;
        top = origin.y < 0 ? -1 : 1;
    }

    @Override
    boolean enter(float shell) {
        thickness = shell;
        float x = crossing(origin.x, direction.x, -half);
        float z = crossing(origin.z, direction.z, -half);
        float y = slab ? level(0) : crossing(origin.y, direction.y, -half);
        float yOut = slab ? level(shell + BASE) : crossing(origin.y, direction.y, half);
        float yIn = Math.min(y, yOut);
        near = Math.max(x, Math.max(yIn, z));
        far = Math.min(
                Math.max(y, yOut),
                Math.min(crossing(origin.x, direction.x, half), crossing(origin.z, direction.z, half)));
        if (!(near > 0 && near <= far)) {
            return false;
        }
        face = near == yIn ? UPRIGHT : near == x ? 0 : 2;
        onSide = slab && face != UPRIGHT;
        float bottom = slab ? level(shell) : enterCore(half - shell);
        passes = !(bottom >= near && bottom <= far);
        far = passes ? far : bottom;
        return true;
    }

    /** How far the ray moves over the faces between {@link #near} and {@link #far}, at most. */
    float travel() {
        float length = far - near;
        float slant = Math.abs(direction.along(face));
        boolean underOneFace = !passes && !onSide && length * slant <= 1.01f * thickness;
        return underOneFace ? length * (float) Math.sqrt(Math.max(0, 1 - slant * slant)) : length;
    }

    /** Whether the ray, where it enters, meets the slab's side below the relief. If so, it is located there. */
    boolean meetsSide(Parallax.Depths depths) {
        int entered = face;
        onSide = onSide && clearance(near, depths) <= 0;
        face = entered;
        return onSide;
    }

    /** Locates on the face whose relief is furthest below the ray, and gives that distance in thicknesses. */
    float clearance(float distance, Parallax.Depths depths) {
        moveTo(distance);
        if (slab) {
            face = UPRIGHT;
            place(UPRIGHT);
            return depths.sunk(u, v) - depth / thickness;
        }
        float most = -1;
        int placed = -1;
        for (int axis = 0; axis < 3; axis++) {
            if (half - Math.abs(point.along(axis)) <= 1.01f * thickness) {
                place(axis);
                placed = axis;
                float above = depths.sunk(u, v) - depth / thickness;
                if (above > most) {
                    most = above;
                    face = axis;
                }
            }
        }
        if (placed != face) {
            place(face);
        }
        return most;
    }

    @Override
    void locate(float distance) {
        moveTo(distance);
        place(slab ? UPRIGHT : face);
    }

    @Override
    void orient() {
        float side = slab && !onSide ? top : Math.signum(point.along(face));
        surface.out.set(face == 0 ? side : 0, face == UPRIGHT ? side : 0, face == 2 ? side : 0);
        surface.right.set(face == UPRIGHT ? 1 : surface.out.z, 0, -surface.out.x);
        surface.complete();
        if (!slab) {
            surface.out
                    .set(
                            face == 0 ? side : rounding(point.x),
                            face == UPRIGHT ? side : rounding(point.y),
                            face == 2 ? side : rounding(point.z))
                    .normalize();
            surface.right.cross(surface.up, surface.out).normalize();
            surface.complete();
        }
    }

    /** Sets the place in the tile, and the depth, under the nearer of the two faces on an axis. */
    private void place(int axis) {
        float side = slab ? top : Math.copySign(1f, point.along(axis));
        u = 0.5f + (axis == UPRIGHT ? point.x : axis == 0 ? -side * point.z : side * point.x) / tile;
        v = 0.5f + (axis == UPRIGHT ? side * point.z : -point.y) / tile;
        depth = (slab ? 0 : half) - side * point.along(axis);
    }

    /** Where the ray is so far below the slab's top. */
    private float level(float below) {
        return (-top * below - origin.y) / direction.y;
    }

    /** Where the ray enters the part of the cube that no relief reaches, or -1 if it does not. */
    private float enterCore(float core) {
        float in = 0;
        float out = Float.MAX_VALUE;
        for (int axis = 0; axis < 3; axis++) {
            in = Math.max(in, crossing(origin.along(axis), direction.along(axis), -core));
            out = Math.min(out, crossing(origin.along(axis), direction.along(axis), core));
        }
        return in <= out ? in : -1;
    }

    /** Where the ray crosses the nearer (a negative offset) or the further of two opposite faces. */
    private static float crossing(float from, float along, float offset) {
        return (offset * Math.copySign(1f, along) - from) / along;
    }

    private float rounding(float coordinate) {
        return (coordinate - Floats.clamp(coordinate, BEVEL - half, half - BEVEL)) / BEVEL;
    }
}
