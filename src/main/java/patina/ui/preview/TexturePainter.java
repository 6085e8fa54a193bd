package patina.ui.preview;

import patina.math.RowMath;
import patina.texture.Point;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.ui.widget.Swatches;
import patina.work.Workers;

/** Draws what a viewport shows of a texture, in a time that depends on the viewport alone. */
final class TexturePainter {
    private static final int CHECKER_SQUARE = 8;
    private static final int ROWS_AT_A_TIME = 16;
    private static final float TO_BYTE = 255f / Samples.ONE;

    private final Texture texture;
    private final Footprints across;
    private final Footprints down;
    private final int width;

    TexturePainter(Texture texture, PreviewViewport viewport, boolean smooth) {
        this.texture = texture;
        width = viewport.width();
        across = new Footprints(
                width, viewport.xOf(Point.ORIGIN), viewport.tileWidth(), texture.width(), viewport.tiled(), smooth);
        down = new Footprints(
                viewport.height(),
                viewport.yOf(Point.ORIGIN),
                viewport.tileHeight(),
                texture.height(),
                viewport.tiled(),
                smooth);
    }

    /** Whether every pixel of the texture that is in view counts, so that nothing aliases. */
    static boolean isExact(Texture texture, PreviewViewport viewport) {
        return texture.width() <= Footprints.WIDEST * viewport.tileWidth()
                && texture.height() <= Footprints.WIDEST * viewport.tileHeight();
    }

    /** Writes opaque ARGB to some columns, over a checkerboard. Pixels that lie on no tile are left alone. */
    void paint(int[] pixels, int fromColumn, int toColumn, Workers workers) {
        int from = Math.max(fromColumn, across.first);
        int to = Math.min(toColumn, across.end);
        if (from >= to) {
            return;
        }
        workers.forEach(down.end - down.first, ROWS_AT_A_TIME, () -> {
            float[][] sums = new float[texture.channels().count()][width];
            Lines lines = new Lines(from, to);
            return row -> {
                gather(down.first + row, lines, sums);
                if (texture.channels().hasAlpha()) {
                    packOverChecker(sums, down.first + row, from, to, pixels);
                } else {
                    pack(sums, (down.first + row) * width, from, to, pixels);
                }
            };
        });
    }

    /** The last few rows of the texture, resampled across. Zoomed in, each serves many rows of the screen. */
    private final class Lines {
        private static final int KEPT = 4;

        private final int from;
        private final int to;
        private final int[] rowInSlot = {-1, -1, -1, -1};
        private final float[][][] lines = new float[KEPT][texture.channels().count()][width];

        Lines(int from, int to) {
            this.from = from;
            this.to = to;
        }

        /** With alpha, the colours come out multiplied by it. */
        float[][] at(int y) {
            float[][] planes = lines[y % KEPT];
            for (int plane = 0; rowInSlot[y % KEPT] != y && plane < planes.length; plane++) {
                if (texture.channels().hasAlpha() && plane < texture.channels().colors()) {
                    resampleWeighted(texture.plane(plane), y * texture.width(), from, to, planes[plane]);
                } else {
                    resample(texture.plane(plane), y * texture.width(), from, to, planes[plane]);
                }
            }
            rowInSlot[y % KEPT] = y;
            return planes;
        }
    }

    private void gather(int y, Lines lines, float[][] sums) {
        RowMath.clear(sums);
        for (int tap = y * down.taps; tap < (y + 1) * down.taps; tap++) {
            float weight = down.weights[tap] * TO_BYTE;
            for (int plane = 0; weight != 0 && plane < sums.length; plane++) {
                RowMath.add(sums[plane], lines.at(down.indices[tap])[plane], weight);
            }
        }
    }

    private void resample(short[] plane, int line, int from, int to, float[] out) {
        int[] indices = across.indices;
        float[] weights = across.weights;
        boolean third = across.taps == 3;
        for (int x = from, tap = from * across.taps; x < to; x++, tap += across.taps) {
            float value = weights[tap] * plane[line + indices[tap]] + weights[tap + 1] * plane[line + indices[tap + 1]];
            out[x] = third ? value + weights[tap + 2] * plane[line + indices[tap + 2]] : value;
        }
    }

    private void resampleWeighted(short[] plane, int line, int from, int to, float[] out) {
        short[] alpha = texture.alphaPlane();
        for (int x = from; x < to; x++) {
            float value = 0;
            for (int tap = x * across.taps; tap < (x + 1) * across.taps; tap++) {
                int at = line + across.indices[tap];
                value += across.weights[tap] * (float) (plane[at] * alpha[at]);
            }
            out[x] = value * Samples.STEP;
        }
    }

    private void pack(float[][] sums, int line, int from, int to, int[] pixels) {
        int step = texture.channels().isColor() ? 1 : 0;
        float[] red = sums[0];
        float[] green = sums[step];
        float[] blue = sums[2 * step];
        for (int x = from; x < to; x++) {
            pixels[line + x] = argb(red[x], green[x], blue[x]);
        }
    }

    private void packOverChecker(float[][] sums, int y, int from, int to, int[] pixels) {
        int step = texture.channels().isColor() ? 1 : 0;
        float[] alpha = sums[sums.length - 1];
        for (int x = from; x < to; x++) {
            float behind = (Swatches.checker(x / CHECKER_SQUARE, y / CHECKER_SQUARE) & 255) * (1 - alpha[x] / 255);
            pixels[y * width + x] = argb(sums[0][x] + behind, sums[step][x] + behind, sums[2 * step][x] + behind);
        }
    }

    private static int argb(float red, float green, float blue) {
        return 0xff000000 | (int) (red + 0.5f) << 16 | (int) (green + 0.5f) << 8 | (int) (blue + 0.5f);
    }
}
