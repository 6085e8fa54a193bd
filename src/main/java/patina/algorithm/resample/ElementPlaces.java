package patina.algorithm.resample;

import patina.math.Floats;
import patina.texture.Edge;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * Reads a uv map: where in its element a pixel lies, and how that place changes from pixel to pixel. It only ever
 * compares pixels of one element. Each thread needs its own.
 */
final class ElementPlaces {
    /** Slopes are measured over up to this many pixels each way, so that the rounding of the map hardly shows. */
    private static final int BASELINE = 8;

    /** In an element so large that a pixel is fewer steps of the map than this, the rounding is smoothed away. */
    private static final float FEW_STEPS = 32 * Samples.STEP;

    private static final int SMOOTHING_RADIUS = 3;

    /** The place of the last pixel that was {@link #read}, in 0..1. */
    float u;

    float v;

    /** Their change per pixel to the right and down, at the last pixel that was {@link #measure}d. */
    float ux;

    float uy;
    float vx;
    float vy;

    private final short[] reds;
    private final short[] greens;
    private final short[] blues;
    private final short[] alphas;
    private final boolean hasAlpha;
    private final boolean hasIds;
    private final Size size;
    private final int baseline;

    ElementPlaces(Texture uv) {
        reds = uv.colorPlane(0);
        greens = uv.colorPlane(1);
        blues = uv.colorPlane(2);
        hasIds = uv.channels().isColor();
        hasAlpha = uv.channels().hasAlpha();
        alphas = hasAlpha ? uv.alphaPlane() : reds;
        size = uv.size();
        baseline = Math.min(BASELINE, Math.min(size.width(), size.height()) / 8 + 1);
    }

    /** The element's random number, as a sample. A grey map is one element. */
    int id(int at) {
        return hasIds ? blues[at] : 0;
    }

    float cover(int at) {
        return hasAlpha ? Samples.toFloat(alphas[at]) : 1;
    }

    /** Finds the slopes. At a corner that is one pixel thin, they come from the next pixel of the element. */
    void measure(int x, int y) {
        boolean hasAcross = measure(x, y, 1, 0);
        boolean hasDown = measure(x, y, 0, 1);
        if (hasAcross != hasDown) {
            int dx = hasAcross ? 1 : 0;
            int dy = 1 - dx;
            int steps = reach(x, y, dx, dy) - reach(x, y, -dx, -dy);
            measure(Edge.wrap(x + steps * dx, size.width()), Edge.wrap(y + steps * dy, size.height()), dy, dx);
        }
    }

    /** Finds the place. The slopes must have been measured nearby, in the same element. */
    void read(int x, int y) {
        u = smoothed(reds, x, y, ux, uy);
        v = smoothed(greens, x, y, vx, vy);
    }

    /** Whether two pixels lie in one element, and not at the two ends of one that goes round the tile. */
    boolean joins(int at, int other) {
        return id(at) == id(other)
                && (!hasAlpha || alphas[other] > 0)
                && Math.abs(reds[at] - reds[other]) < Samples.ONE / 2
                && Math.abs(greens[at] - greens[other]) < Samples.ONE / 2;
    }

    private boolean measure(int x, int y, int dx, int dy) {
        int ahead = reach(x, y, dx, dy);
        int behind = reach(x, y, -dx, -dy);
        int to = index(x + ahead * dx, y + ahead * dy);
        int from = index(x - behind * dx, y - behind * dy);
        float perPixel = Samples.STEP / Math.max(1, ahead + behind);
        if (dx != 0) {
            ux = (reds[to] - reds[from]) * perPixel;
            vx = (greens[to] - greens[from]) * perPixel;
        } else {
            uy = (reds[to] - reds[from]) * perPixel;
            vy = (greens[to] - greens[from]) * perPixel;
        }
        return ahead + behind > 0;
    }

    /** How many steps away a pixel of the same element lies, or 0. */
    private int reach(int x, int y, int dx, int dy) {
        int at = index(x, y);
        int steps = baseline;
        while (steps > 0 && !joins(at, index(x + steps * dx, y + steps * dy))) {
            steps /= 2;
        }
        return steps;
    }

    /** The mean of pairs of pixels on either side, but never beyond the values that round to this pixel's own. */
    private float smoothed(short[] plane, int x, int y, float slopeX, float slopeY) {
        int at = y * size.width() + x;
        if (Math.abs(slopeX) + Math.abs(slopeY) >= FEW_STEPS) {
            return Samples.toFloat(plane[at]);
        }
        int dx = Math.abs(slopeX) >= Math.abs(slopeY) ? 1 : 0;
        int dy = 1 - dx;
        int excess = 0;
        int count = 1;
        for (int step = 1; step <= SMOOTHING_RADIUS; step++) {
            int ahead = index(x + step * dx, y + step * dy);
            int behind = index(x - step * dx, y - step * dy);
            if (!joins(at, ahead) || !joins(at, behind)) {
                break;
            }
            excess += plane[ahead] + plane[behind] - 2 * plane[at];
            count += 2;
        }
        return (plane[at] + Floats.clamp((float) excess / count, -0.5f, 0.5f)) * Samples.STEP;
    }

    private int index(int x, int y) {
        return Edge.wrap(y, size.height()) * size.width() + Edge.wrap(x, size.width());
    }
}
