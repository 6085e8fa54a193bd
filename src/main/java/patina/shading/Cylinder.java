package patina.shading;

import patina.math.Approx;
import patina.math.Floats;

/** An upright cylinder. A whole number of tiles fits around it, so it has no seam. */
final class Cylinder extends TracedShape {
    private static final float RADIUS = 0.7f;
    private static final int TILES_ROUND = 3;
    private static final float TILE = (float) (2 * Math.PI * RADIUS / TILES_ROUND);
    private static final float HALF_HEIGHT = TILE / 2;

    /** Limits how far a grazing ray travels under a cap. */
    private static final float LEAST_SLANT = 0.15f;

    private boolean onCap;

    Cylinder(View view) {
        super(Basis.towards(view.yaw(), view.pitch()), TILE);
    }

    @Override
    boolean enter(float thickness) {
        float side = Math.signum(origin.y);
        float toCap = (side * HALF_HEIGHT - origin.y) / direction.y;
        moveTo(toCap);
        onCap = Math.abs(origin.y) > HALF_HEIGHT && Floats.length(point.x, point.z) <= RADIUS;
        if (onCap) {
            surface.out.set(0, side, 0);
            surface.right.set(1, 0, 0);
            surface.complete();
            near = toCap;
            far = near + thickness / Math.max(LEAST_SLANT, -direction.dot(surface.out));
            passes = false;
            return true;
        }
        float a = direction.x * direction.x + direction.z * direction.z;
        float b = origin.x * direction.x + origin.z * direction.z;
        return enterRound(a, b, origin.x * origin.x + origin.z * origin.z, RADIUS, thickness)
                && Math.abs(origin.y + near * direction.y) <= HALF_HEIGHT;
    }

    @Override
    void locate(float distance) {
        moveTo(distance);
        if (onCap) {
            u = 0.5f + point.dot(surface.right) / tile;
            v = 0.5f - point.dot(surface.up) / tile;
            depth = HALF_HEIGHT - point.dot(surface.out);
            return;
        }
        // Measured from the side that faces the camera, so that no ray crosses the angle's jump.
        Vector3 right = camera.right;
        float turn = Approx.atan2(point.x * right.x + point.z * right.z, point.z * right.x - point.x * right.z);
        u = 0.5f + (turn + Approx.atan2(-right.z, right.x)) * TILES_ROUND;
        v = 0.5f - point.y / TILE;
        depth = RADIUS - Floats.length(point.x, point.z);
    }

    @Override
    void orient() {
        if (!onCap) {
            surface.out.set(point.x, 0, point.z).normalize();
            surface.right.set(surface.out.z, 0, -surface.out.x);
            surface.complete();
        }
    }
}
