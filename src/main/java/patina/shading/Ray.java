package patina.shading;

import patina.math.Approx;
import patina.texture.Samples;

/** One ray from the camera, which is taken through the steps from {@link #aim} to {@link #finish} in their order. */
final class Ray {
    /** Set by the steps: the light that comes back along the ray, ready for the screen, and how much of it counts. */
    final Vector3 light = new Vector3();

    float opacity;

    private final SurfaceMaps maps;
    private final int repeats;
    private final TracedShape shape;
    private final Parallax parallax;
    private final Shader shader;
    private final ShadingMode mode;
    private final float gain;
    private final Vector3 toKey;
    private final Vector3 local = new Vector3();
    private final float[] texel = new float[SurfaceMaps.CHANNELS];

    /** The ray's width where it meets the shape, and the place where it meets the relief, in tiles. */
    private float footprint;

    private float u;
    private float v;
    private int level;

    /** The share of the key light that reaches that place. */
    private float lit;

    Ray(SurfaceMaps maps, View view, Quality quality) {
        this.maps = maps;
        repeats = view.repeats();
        shape = TracedShape.of(view);
        parallax = new Parallax(maps, shape, view, quality);
        Lighting lighting = view.display().lighting();
        Basis room = shape.camera.fromLocal(Basis.towards(lighting.turn(view.lightYaw()), 0));
        Basis key = shape.camera.fromLocal(Basis.towards(view.lightYaw(), view.lightPitch()));
        shader = new Shader(lighting.rig(), room, key);
        toKey = key.out;
        mode = view.display().mode();
        gain = Approx.exp2(view.display().exposure());
    }

    /** Whether the ray meets the shape. Its direction and its width are tangents. */
    boolean aim(float right, float up, float width) {
        opacity = 0;
        shape.camera.fromLocal(right, up, -1, shape.direction).normalize();
        if (!shape.enter(parallax.thickness())) {
            return false;
        }
        footprint = width * shape.near * repeats / shape.tile;
        return true;
    }

    void findPath() {
        parallax.findPath();
    }

    /** Whether the ray meets the relief. */
    boolean descend() {
        return parallax.descend(footprint);
    }

    void orient() {
        shape.orient();
        float slant = Math.max(0.1f, -shape.direction.dot(shape.surface.out));
        level = maps.texels().levelFor(footprint / (float) Math.sqrt(slant));
        u = shape.u * repeats;
        v = shape.v * repeats * maps.aspect();
    }

    void readMaps() {
        maps.texels().sample(u, v, level, texel);
    }

    void findShadow() {
        lit = parallax.lit(shape.surface.toLocal(toKey, local), footprint);
    }

    void bend() {
        shader.bend(texel, shape.surface, shape.direction);
    }

    void gatherLight() {
        shader.gather(texel, shape.surface, shape.direction, lit);
    }

    void reflect() {
        shader.reflect(texel, shape.direction, light);
    }

    void finish() {
        opacity = texel[SurfaceMaps.OPACITY];
        ToneMapping.expose(light.scale(gain));
        if (mode == ShadingMode.WARNINGS) {
            markWarning();
        }
    }

    private void markWarning() {
        Implausibility found = Implausibility.at(maps, u, v, texel);
        if (found == null) {
            float grey = light.luminance();
            light.set(grey, grey, grey);
        } else {
            found.mark(light);
        }
    }

    /** Takes the place of all steps after {@link #readMaps}, in a mode that shows one map. */
    void showMap() {
        opacity = 1;
        switch (mode) {
            case NORMAL ->
                light.set(
                        decoded(texel[SurfaceMaps.NORMAL]),
                        decoded(texel[SurfaceMaps.NORMAL + 1]),
                        decoded(texel[SurfaceMaps.NORMAL + 2]));
            case ROUGHNESS -> showGrey(texel[SurfaceMaps.ROUGHNESS]);
            case METALLIC -> showGrey(texel[SurfaceMaps.METALLIC]);
            case HEIGHT -> showGrey(maps.relief().height(u, v, footprint));
            case OCCLUSION -> showGrey(texel[SurfaceMaps.OCCLUSION]);
            case OPACITY -> showGrey(texel[SurfaceMaps.OPACITY]);
            default -> {
                int first = mode == ShadingMode.EMISSION ? SurfaceMaps.EMISSION : SurfaceMaps.COLOR;
                light.set(texel[first], texel[first + 1], texel[first + 2]);
            }
        }
    }

    private void showGrey(float value) {
        float grey = decoded(value);
        light.set(grey, grey, grey);
    }

    /** The light that shows as this value once it is encoded for the screen. */
    private static float decoded(float value) {
        return Samples.toFloat(ToneMapping.linear(Samples.fromFloat(value)));
    }
}
