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
 * @param depth the relief, as a multiple of the material's depth: 0 (off) to 4
 */
public record View(
        Shape shape,
        float yaw,
        float pitch,
        float zoom,
        float lightYaw,
        float lightPitch,
        int repeats,
        float depth,
        Display display) {
    public static final View DEFAULT = new View(
            Shape.SPHERE, 30, 20, 1, Lighting.STUDIO.keyYaw(), Lighting.STUDIO.keyPitch(), 1, 1, Display.DEFAULT);

    public static final float LEAST_ZOOM = 0.25f;
    public static final float MOST_ZOOM = 8;

    /** Degrees added to the pitch for the plane, which the default camera would see almost edge-on. */
    private static final float RAISED = 35;

    public View {
        pitch = Floats.clamp(pitch, -90, 90);
        zoom = Floats.clamp(zoom, LEAST_ZOOM, MOST_ZOOM);
        lightPitch = Floats.clamp(lightPitch, -89, 89);
        repeats = Math.max(1, Math.min(16, repeats));
        depth = Floats.clamp(depth, 0, 4);
    }

    public View withShape(Shape other) {
        return new View(other, yaw, pitch, zoom, lightYaw, lightPitch, repeats, depth, display);
    }

    public View withOrbit(float newYaw, float newPitch) {
        return new View(shape, newYaw, newPitch, zoom, lightYaw, lightPitch, repeats, depth, display);
    }

    /** How far the camera is above the shape's horizon. */
    public float elevation() {
        return shape == Shape.PLANE ? Math.min(90, pitch + RAISED) : pitch;
    }

    /** Places the camera by its {@link #elevation} for this shape. */
    public View withCamera(float newYaw, float elevation) {
        return withOrbit(newYaw, shape == Shape.PLANE ? elevation - RAISED : elevation);
    }

    /** Also puts the key light where it starts in that lighting. */
    public View withLighting(Lighting other) {
        return withDisplay(new Display(other, display.exposure(), display.mode()))
                .withLight(other.startYaw(), other.keyPitch());
    }

    public View withExposure(float stops) {
        return withDisplay(new Display(display.lighting(), stops, display.mode()));
    }

    public View withMode(ShadingMode other) {
        return withDisplay(new Display(display.lighting(), display.exposure(), other));
    }

    /** With the camera and the key light where they start. */
    public View reset() {
        return DEFAULT.withShape(shape)
                .withRepeats(repeats)
                .withDepth(depth)
                .withDisplay(display)
                .withLighting(display.lighting());
    }

    private View withDisplay(Display other) {
        return new View(shape, yaw, pitch, zoom, lightYaw, lightPitch, repeats, depth, other);
    }

    public View withZoom(float other) {
        return new View(shape, yaw, pitch, other, lightYaw, lightPitch, repeats, depth, display);
    }

    public View withLight(float newYaw, float newPitch) {
        return new View(shape, yaw, pitch, zoom, newYaw, newPitch, repeats, depth, display);
    }

    public View withRepeats(int other) {
        return new View(shape, yaw, pitch, zoom, lightYaw, lightPitch, other, depth, display);
    }

    public View withDepth(float other) {
        return new View(shape, yaw, pitch, zoom, lightYaw, lightPitch, repeats, other, display);
    }
}
