package patina.shading;

import patina.math.Floats;

/**
 * The preview's shape, camera and light. Angles are degrees. Every value is clamped to its range, so callers need not
 * clamp.
 *
 * @param yaw how far the camera has gone round to the right
 * @param pitch how far the camera has risen, -90 to 90
 * @param zoom 1 fits the shape into the picture; 0.25 to 8
 * @param lightYaw how far the key light stands to the camera's right
 * @param lightPitch how far the key light stands above the camera, -89 to 89
 * @param repeats tiles across one side of the shape, 1 to 16
 * @param depth parallax, as a multiple of the depth that the normal map implies: 0 (off) to 4
 */
public record View(
        Shape shape, float yaw, float pitch, float zoom, float lightYaw, float lightPitch, int repeats, float depth) {
    public static final View DEFAULT = new View(Shape.SPHERE, 30, 20, 1, -50, 34, 1, 1);

    public View {
        pitch = Floats.clamp(pitch, -90, 90);
        zoom = Floats.clamp(zoom, 0.25f, 8);
        lightPitch = Floats.clamp(lightPitch, -89, 89);
        repeats = Math.max(1, Math.min(16, repeats));
        depth = Floats.clamp(depth, 0, 4);
    }

    public View withShape(Shape other) {
        return new View(other, yaw, pitch, zoom, lightYaw, lightPitch, repeats, depth);
    }

    public View withOrbit(float newYaw, float newPitch) {
        return new View(shape, newYaw, newPitch, zoom, lightYaw, lightPitch, repeats, depth);
    }

    public View withZoom(float other) {
        return new View(shape, yaw, pitch, other, lightYaw, lightPitch, repeats, depth);
    }

    public View withLight(float newYaw, float newPitch) {
        return new View(shape, yaw, pitch, zoom, newYaw, newPitch, repeats, depth);
    }

    public View withRepeats(int other) {
        return new View(shape, yaw, pitch, zoom, lightYaw, lightPitch, other, depth);
    }

    public View withDepth(float other) {
        return new View(shape, yaw, pitch, zoom, lightYaw, lightPitch, repeats, other);
    }
}
