package patina.shading;

import patina.math.Approx;
import patina.math.Floats;

/**
 * A sphere whose poles and seam stay hidden just behind its outline. Orbiting slides the texture over it, so they never
 * come into view.
 */
final class Sphere extends TracedShape {
    private static final float TAU = (float) (2 * Math.PI);
    private static final float TILE = 1.8f;

    /** The material is projected from this far behind the centre, which moves the poles well out of sight. */
    private static final float BEHIND = 0.25f;

    private static final float TILES_PER_TURN = TAU * (1 + BEHIND) / TILE;

    /** At 0 the columns would meet at the poles, at 1 they would keep their width and shear. */
    private static final float SPREAD = 0.4f;

    /** Degrees, so that rows curve as on a ball seen from a little above. */
    private static final float LEAN = 8;

    private final float rolledU;
    private final float rolledV;

    Sphere(View view) {
        super(Basis.towards(0, LEAN), TILE);
        rolledU = 0.5f + (view.yaw() - View.DEFAULT.yaw()) / 360 * TAU / TILE;
        rolledV = 0.5f - (view.pitch() - View.DEFAULT.pitch() - LEAN) / 360 * TAU / TILE;
    }

    @Override
    boolean enter(float thickness) {
        return enterRound(1, origin.dot(direction), DISTANCE * DISTANCE, 1, thickness);
    }

    @Override
    void locate(float distance) {
        moveTo(distance);
        float radius = point.length();
        float ahead = point.z + BEHIND * radius;
        float ring = Floats.length(point.x, ahead);
        float spread = Floats.lerp(1, ring / Floats.length(ring, point.y), SPREAD);
        u = rolledU + Approx.atan2(point.x, ahead) * spread * TILES_PER_TURN;
        v = rolledV - Approx.atan2(point.y, ring) * TILES_PER_TURN;
        depth = 1 - radius;
    }

    @Override
    void orient() {
        surface.out.set(point).normalize();
        surface.right.set(point.z + BEHIND, 0, -point.x);
        surface.right.add(surface.out, -surface.right.dot(surface.out)).normalize();
        surface.complete();
    }
}
