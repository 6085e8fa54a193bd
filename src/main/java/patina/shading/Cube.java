package patina.shading;

import patina.math.Floats;

/** A cube with one tile on each face. */
final class Cube extends TracedShape {
    private static final float HALF = 0.64f;

    /** The normals round off this near to an edge, where a real block would catch the light. */
    private static final float BEVEL = 0.025f;

    private final Vector3 face = new Vector3();

    Cube(View view) {
        super(Basis.towards(view.yaw(), view.pitch()), 2 * HALF);
    }

    @Override
    boolean enter(float thickness) {
        float x = crossing(origin.x, direction.x, -1);
        float y = crossing(origin.y, direction.y, -1);
        float z = crossing(origin.z, direction.z, -1);
        float in = Math.max(x, Math.max(y, z));
        if (in > crossing(origin.x, direction.x, 1)
                || in > crossing(origin.y, direction.y, 1)
                || in > crossing(origin.z, direction.z, 1)) {
            return false;
        }
        if (in == y) {
            surface.out.set(0, Math.signum(origin.y), 0);
            surface.right.set(1, 0, 0);
        } else {
            surface.out.set(in == x ? Math.signum(origin.x) : 0, 0, in == x ? 0 : Math.signum(origin.z));
            surface.right.set(surface.out.z, 0, -surface.out.x);
        }
        surface.complete();
        enterFlat(in, thickness);
        return true;
    }

    @Override
    void locate(float distance) {
        locateFlat(distance, HALF);
    }

    @Override
    void orient() {
        face.set(origin).add(direction, near);
        surface.out
                .set(beyondFlat(face.x), beyondFlat(face.y), beyondFlat(face.z))
                .normalize();
        surface.right.cross(surface.up, surface.out).normalize();
        surface.complete();
    }

    /** Where the ray crosses the nearer (-1) or further (1) of two opposite faces. */
    private static float crossing(float from, float along, int side) {
        return (side * Math.copySign(HALF, along) - from) / along;
    }

    private static float beyondFlat(float coordinate) {
        return coordinate - Floats.clamp(coordinate, BEVEL - HALF, HALF - BEVEL);
    }
}
