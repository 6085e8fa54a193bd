package patina.shading;

/** A horizontal square that shows one tile. */
final class Plane extends TracedShape {
    private static final float HALF = 0.76f;

    /** Degrees added to the pitch, since the default camera would see the plane almost edge-on. */
    private static final float RAISED = 35;

    Plane(View view) {
        super(Basis.towards(view.yaw(), Math.min(90, view.pitch() + RAISED)), 2 * HALF);
        surface.out.set(0, origin.y < 0 ? -1 : 1, 0);
        surface.right.set(1, 0, 0);
        surface.complete();
    }

    @Override
    boolean enter(float thickness) {
        enterFlat(-origin.y / direction.y, thickness);
        moveTo(near);
        return near > 0 && Math.abs(point.x) <= HALF && Math.abs(point.z) <= HALF;
    }

    @Override
    void locate(float distance) {
        locateFlat(distance, 0);
    }

    @Override
    void orient() {
        // The axes are the same everywhere.
    }
}
