package patina.shading;

import java.util.Arrays;
import patina.texture.Size;

/**
 * Renders rows of the preview by tracing rays through each pixel. One instance per thread. Nearly every operation on a
 * ray waits for the one before it, so a bundle of rays takes each step together, and the processor overlaps them.
 */
final class Tracer {
    /** Half the picture's shorter side, as a tangent: a ball of radius 1 leaves a small margin. */
    private static final float FIELD = 0.222f;

    /** Where a pixel's rays go, as x, y pairs. Four lie on a turned grid, so no two share a row or a column. */
    private static final float[] ONE_RAY = {0.5f, 0.5f};

    private static final float[] FOUR_RAYS = {0.375f, 0.125f, 0.875f, 0.375f, 0.125f, 0.625f, 0.625f, 0.875f};

    private static final int BUNDLE = 32;

    private final Size size;
    private final float[] places;
    private final int raysPerPixel;
    private final boolean showsOneMap;

    /** The angle that one pixel covers. */
    private final float pixel;

    private final Ray[] bundle = new Ray[BUNDLE];

    /** Starts with those of the bundle that have not missed. */
    private final Ray[] hits = new Ray[BUNDLE];

    private final Vector3 sum = new Vector3();

    Tracer(SurfaceMaps maps, View view, Size size, Quality quality) {
        this.size = size;
        places = quality == Quality.FINE ? FOUR_RAYS : ONE_RAY;
        raysPerPixel = places.length / 2;
        ShadingMode mode = view.display().mode();
        showsOneMap = mode != ShadingMode.LIT && mode != ShadingMode.WARNINGS;
        pixel = 2 * FIELD / (view.zoom() * Math.min(size.width(), size.height()));
        Arrays.setAll(bundle, unused -> new Ray(maps, view, quality));
    }

    void paint(int y, float[][] rows) {
        int step = BUNDLE / raysPerPixel;
        for (int from = 0; from < size.width(); from += step) {
            int to = Math.min(size.width(), from + step);
            shade(descend(aim(from, to, y)));
            average(from, to, rows);
        }
    }

    /** Gives the number of hits. */
    private int aim(int from, int to, int y) {
        int count = 0;
        for (int x = from, next = 0; x < to; x++) {
            for (int i = 0; i < raysPerPixel; i++) {
                // Rays of different widths pick different mip levels, which blends the levels at no cost.
                float width = raysPerPixel == 1 ? 1.4f : 0.55f + 0.15f * i;
                float right = (x + places[2 * i] - size.width() / 2f) * pixel;
                float up = (size.height() / 2f - (y + places[2 * i + 1])) * pixel;
                Ray ray = bundle[next++];
                if (ray.aim(right, up, width * pixel)) {
                    hits[count++] = ray;
                }
            }
        }
        return count;
    }

    private int descend(int count) {
        for (int i = 0; i < count; i++) {
            hits[i].findPath();
        }
        int left = 0;
        for (int i = 0; i < count; i++) {
            if (hits[i].descend()) {
                hits[left++] = hits[i];
            }
        }
        return left;
    }

    private void shade(int count) {
        for (int i = 0; i < count; i++) {
            hits[i].orient();
        }
        for (int i = 0; i < count; i++) {
            hits[i].readMaps();
        }
        if (showsOneMap) {
            for (int i = 0; i < count; i++) {
                hits[i].showMap();
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            hits[i].findShadow();
        }
        for (int i = 0; i < count; i++) {
            hits[i].bend();
        }
        for (int i = 0; i < count; i++) {
            hits[i].gatherLight();
        }
        for (int i = 0; i < count; i++) {
            hits[i].reflect();
        }
        for (int i = 0; i < count; i++) {
            hits[i].finish();
        }
    }

    private void average(int from, int to, float[][] rows) {
        for (int x = from, next = 0; x < to; x++) {
            sum.set(0, 0, 0);
            float cover = 0;
            for (int i = 0; i < raysPerPixel; i++) {
                Ray ray = bundle[next++];
                sum.add(ray.light, ray.opacity);
                cover += ray.opacity;
            }
            sum.scale(cover > 0 ? 1 / cover : 0);
            rows[0][x] = ToneMapping.srgb(sum.x);
            rows[1][x] = ToneMapping.srgb(sum.y);
            rows[2][x] = ToneMapping.srgb(sum.z);
            rows[3][x] = cover / raysPerPixel;
        }
    }
}
