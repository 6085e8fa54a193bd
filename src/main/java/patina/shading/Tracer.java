package patina.shading;

import patina.math.Approx;
import patina.texture.Samples;
import patina.texture.Size;

/** Renders rows of the preview by tracing rays through each pixel. One instance per thread. */
final class Tracer {
    /** Half the picture's shorter side, as a tangent: a ball of radius 1 leaves a small margin. */
    private static final float FIELD = 0.222f;

    /** Where a pixel's rays go, as x, y pairs. Four lie on a turned grid, so no two share a row or a column. */
    private static final float[] ONE_RAY = {0.5f, 0.5f};

    private static final float[] FOUR_RAYS = {0.375f, 0.125f, 0.875f, 0.375f, 0.125f, 0.625f, 0.625f, 0.875f};

    private final SurfaceMaps maps;
    private final Size size;
    private final int repeats;
    private final float[] rays;

    /** The angle that one pixel covers. */
    private final float pixel;

    private final TracedShape shape;
    private final Parallax parallax;
    private final Shader shader;
    private final ShadingMode mode;
    private final float gain;
    private final Vector3 toKey;
    private final Vector3 local = new Vector3();
    private final Vector3 light = new Vector3();
    private final Vector3 sum = new Vector3();
    private final float[] texel = new float[SurfaceMaps.CHANNELS];

    Tracer(SurfaceMaps maps, View view, Size size, Quality quality) {
        this.maps = maps;
        this.size = size;
        repeats = view.repeats();
        rays = quality == Quality.FINE ? FOUR_RAYS : ONE_RAY;
        pixel = 2 * FIELD / (view.zoom() * Math.min(size.width(), size.height()));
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

    void paint(int y, float[][] rows) {
        int count = rays.length / 2;
        for (int x = 0; x < size.width(); x++) {
            sum.set(0, 0, 0);
            float cover = 0;
            for (int ray = 0; ray < count; ray++) {
                // Rays of different widths pick different mip levels, which blends the levels at no cost.
                float width = count == 1 ? 1.4f : 0.55f + 0.15f * ray;
                float opacity = trace(x + rays[2 * ray], y + rays[2 * ray + 1], width);
                sum.add(light, opacity);
                cover += opacity;
            }
            sum.scale(cover > 0 ? 1 / cover : 0);
            rows[0][x] = ToneMapping.srgb(sum.x);
            rows[1][x] = ToneMapping.srgb(sum.y);
            rows[2][x] = ToneMapping.srgb(sum.z);
            rows[3][x] = cover / count;
        }
    }

    /** Gives the opacity that a ray meets, and sets {@link #light} if there is any. Lengths are in pixels. */
    private float trace(float x, float y, float width) {
        float right = (x - size.width() / 2f) * pixel;
        float up = (size.height() / 2f - y) * pixel;
        shape.camera.fromLocal(right, up, -1, shape.direction).normalize();
        if (!shape.enter(parallax.thickness())) {
            return 0;
        }
        float footprint = width * pixel * shape.near * repeats / shape.tile;
        if (!parallax.descend(footprint)) {
            return 0;
        }
        shape.orient();
        float slant = Math.max(0.1f, -shape.direction.dot(shape.surface.out));
        int level = maps.texels().levelFor(footprint / (float) Math.sqrt(slant));
        float u = shape.u * repeats;
        float v = shape.v * repeats * maps.aspect();
        maps.texels().sample(u, v, level, texel);
        if (mode != ShadingMode.LIT && mode != ShadingMode.WARNINGS) {
            showMap(u, v, footprint);
            return 1;
        }
        float opacity = texel[SurfaceMaps.OPACITY];
        float lit = parallax.lit(shape.surface.toLocal(toKey, local), footprint);
        shader.shade(texel, shape.surface, shape.direction, lit, light);
        ToneMapping.expose(light.scale(gain));
        if (mode == ShadingMode.WARNINGS) {
            markWarning(u, v);
        }
        return opacity;
    }

    private void markWarning(float u, float v) {
        Implausibility found = Implausibility.at(maps, u, v, texel);
        if (found == null) {
            float grey = light.luminance();
            light.set(grey, grey, grey);
        } else {
            found.mark(light);
        }
    }

    private void showMap(float u, float v, float footprint) {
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
