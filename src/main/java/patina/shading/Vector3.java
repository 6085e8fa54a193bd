package patina.shading;

/** A direction, a point or a colour. It is changed in place, so that tracing allocates nothing. */
final class Vector3 {
    float x;
    float y;
    float z;

    static Vector3 rgb(float red, float green, float blue) {
        return new Vector3().set(red, green, blue);
    }

    /** The part along axis 0, 1 or 2. */
    float along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** Of a colour in linear light. */
    float luminance() {
        return ToneMapping.luminance(x, y, z);
    }

    Vector3 set(float newX, float newY, float newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    Vector3 set(Vector3 other) {
        return set(other.x, other.y, other.z);
    }

    Vector3 add(Vector3 other, float times) {
        return set(x + other.x * times, y + other.y * times, z + other.z * times);
    }

    Vector3 scale(float factor) {
        return set(x * factor, y * factor, z * factor);
    }

    Vector3 cross(Vector3 a, Vector3 b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    Vector3 normalize() {
        return scale(1 / (length() + 1e-12f));
    }

    float dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    float length() {
        return (float) Math.sqrt(dot(this));
    }
}
