package patina.shading;

import static patina.shading.Vector3.rgb;

import java.util.List;
import patina.math.Approx;
import patina.math.Floats;

/**
 * The default lighting, modelled on a photo studio. A metal shows only reflections, so the surroundings have edges, a
 * horizon and dark gaps.
 */
final class StudioLighting {
    /**
     * A softbox: brightest in the middle, with a soft rim. Sizes are tangents of half the angle it covers.
     *
     * @param bars the width of the cross that divides it into four panes, or 0
     */
    private record Lamp(Basis axes, float width, float height, float bars, Vector3 color) {
        private static final float RIM = 0.035f;

        Lamp(float yaw, float pitch, float width, float height, float bars, Vector3 color) {
            this(Basis.towards(yaw, pitch), width, height, bars, color);
        }

        void addTo(Vector3 light, Vector3 direction) {
            float ahead = direction.dot(axes.out);
            if (ahead > 0.3f) {
                float x = Math.abs(direction.dot(axes.right)) / ahead;
                float y = Math.abs(direction.dot(axes.up)) / ahead;
                float inside = Floats.smoothstep((width - x) / RIM) * Floats.smoothstep((height - y) / RIM);
                float panes = bars == 0 ? 1 : Floats.smoothstep(Math.min(x, y) / bars - 0.3f);
                float glow = 1 - 0.35f * (x * x / (width * width) + y * y / (height * height));
                light.add(color, inside * panes * glow);
            }
        }
    }

    private static final Lamp WINDOW = new Lamp(0, 0, 0.26f, 0.32f, 0.018f, rgb(18f, 17.2f, 15.9f));

    private static final List<Lamp> LAMPS = List.of(
            new Lamp(74, 12, 0.11f, 0.62f, 0, rgb(2.1f, 2.35f, 2.8f)),
            new Lamp(140, 22, 0.24f, 0.7f, 0, rgb(4.2f, 4.8f, 5.8f)),
            new Lamp(-128, 5, 0.12f, 0.55f, 0, rgb(2.6f, 2.3f, 2.0f)),
            new Lamp(40, 70, 0.5f, 0.25f, 0, rgb(1.5f, 1.5f, 1.5f)),
            new Lamp(24, 8, 0.26f, 0.17f, 0, rgb(0.4f, 0.4f, 0.42f)),
            // Reflectors low down, which are all that the upright faces of a metal cube or drum mirror.
            new Lamp(-62, -34, 0.36f, 0.17f, 0, rgb(0.7f, 0.66f, 0.6f)),
            new Lamp(100, -40, 0.4f, 0.12f, 0, rgb(0.4f, 0.42f, 0.46f)));

    private static final Vector3 WALL = rgb(0.95f, 0.99f, 1.06f);
    private static final Vector3 FLOOR = rgb(1.06f, 0.99f, 0.9f);

    /** The camera looks a little down at the shape. */
    private static final Vector3 UP = Basis.towards(0, 76).out;

    /** Of a disc as large as the window, in radians. */
    private static final float WINDOW_RADIUS = 0.29f;

    private StudioLighting() {}

    static LightRig rig() {
        EnvironmentLight window = new EnvironmentLight((direction, light) -> WINDOW.addTo(light, direction));
        Vector3 keyLight = new Vector3();
        window.addDiffuse(keyLight, new Vector3().set(0, 0, 1), 1);
        return new LightRig(new EnvironmentLight(StudioLighting::surroundings), keyLight, WINDOW_RADIUS, window);
    }

    private static void surroundings(Vector3 direction, Vector3 light) {
        float rise = direction.dot(UP);
        float turn = Approx.atan2(direction.x, direction.z);
        // Pools of light and shade along the walls, which fade out towards the ceiling.
        float pools = Approx.sin(3 * turn + 0.1f) + 0.6f * Approx.sin(7 * turn + 0.4f * rise);
        float wall = (0.07f + 0.27f * Floats.smoothstep(1 - 1.3f * rise)) * (1 + 0.4f * pools * (1 - rise * rise));
        float floor = 0.03f + 0.17f * Floats.smoothstep(-1.7f * rise) * (1 - 0.45f * pools * (1 - rise * rise));
        float aboveHorizon = Floats.smoothstep(0.5f + rise / 0.06f);
        light.add(WALL, wall * aboveHorizon).add(FLOOR, floor * (1 - aboveHorizon));
        for (Lamp lamp : LAMPS) {
            lamp.addTo(light, direction);
        }
    }
}
