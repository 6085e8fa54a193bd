package patina.shading;

import patina.math.Approx;

/** An orthonormal basis: the axes of the camera, of a light or of a point on the surface. */
final class Basis {
    final Vector3 right = new Vector3();
    final Vector3 up = new Vector3();
    final Vector3 out = new Vector3();

    /** Axes whose {@code out} is turned to the right and then raised, by degrees. */
    static Basis towards(float yaw, float pitch) {
        float sinYaw = Approx.sin(yaw / 360);
        float cosYaw = Approx.cos(yaw / 360);
        float cosPitch = Approx.cos(pitch / 360);
        Basis basis = new Basis();
        basis.out.set(sinYaw * cosPitch, Approx.sin(pitch / 360), cosYaw * cosPitch);
        basis.right.set(cosYaw, 0, -sinYaw);
        basis.complete();
        return basis;
    }

    /** The axes that have the parts of {@code local} along these. */
    Basis fromLocal(Basis local) {
        Basis basis = new Basis();
        fromLocal(local.out.x, local.out.y, local.out.z, basis.out);
        fromLocal(local.right.x, local.right.y, local.right.z, basis.right);
        basis.complete();
        return basis;
    }

    /** Derives {@code up} from the other two. */
    void complete() {
        up.cross(out, right);
    }

    /** Sets {@code result} to a vector's parts along these axes. */
    Vector3 toLocal(Vector3 vector, Vector3 result) {
        return result.set(vector.dot(right), vector.dot(up), vector.dot(out));
    }

    /** Sets {@code result} to the vector that has these parts along the axes. */
    Vector3 fromLocal(float x, float y, float z, Vector3 result) {
        return result.set(
                right.x * x + up.x * y + out.x * z,
                right.y * x + up.y * y + out.y * z,
                right.z * x + up.z * y + out.z * z);
    }
}
