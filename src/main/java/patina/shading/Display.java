package patina.shading;

import patina.math.Floats;

/**
 * How the preview lights the shape and shows it.
 *
 * @param exposure in stops, each of which doubles the light; clamped to {@link #MOST_STOPS} either way
 */
public record Display(Lighting lighting, float exposure, ShadingMode mode) {
    public static final int MOST_STOPS = 16;
    public static final Display DEFAULT = new Display(Lighting.STUDIO, 0, ShadingMode.LIT);

    public Display {
        exposure = Floats.clamp(exposure, -MOST_STOPS, MOST_STOPS);
    }
}
