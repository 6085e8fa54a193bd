package patina.material;

/** A direction, a point or a colour. It is changed in place, so that tracing allocates nothing. */
final class Vec {
    float x;
    float y;
    float z;

    Vec set(float newX, float newY, float newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    Vec set(Vec other) {
        return set(other.x, other.y, other.z);
    }

    Vec add(Vec other, float times) {
        return set(x + other.x * times, y + other.y * times, z + other.z * times);
    }

    Vec scale(float factor) {
        return set(x * factor, y * factor, z * factor);
    }

    Vec cross(Vec a, Vec b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    Vec normalize() {
        return scale(1 / (length() + 1e-12f));
    }

    float dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    float length() {
        return (float) Math.sqrt(dot(this));
    }
}
