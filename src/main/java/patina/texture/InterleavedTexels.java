package patina.texture;

import patina.work.Workers;

/**
 * A copy of a colour texture with all the channels of a pixel packed into one {@code long}. Scattered reads mostly wait
 * for memory, and this makes them wait once, not once for each plane.
 */
final class InterleavedTexels implements Texels {
    /** How far below a place to prefetch, and for one place in how many. */
    private static final int PREFETCH_ROWS = 4;

    private static final int PREFETCH_STEP = 4;

    private final Texture texture;
    private final Workers workers;
    private final long[] pixels;

    InterleavedTexels(Texture texture, Workers workers) {
        this.texture = texture;
        this.workers = workers;
        pixels = new long[stride() * (texture.height() + 1)];
        workers.forEach(texture.height() + 1, RenderContext.rowsPerRun(texture.width()), () -> this::copyRow);
    }

    @Override
    public Texture texture() {
        return texture;
    }

    @Override
    public int stride() {
        return texture.width() + PADDING_BYTES / Long.BYTES;
    }

    @Override
    public boolean wraps() {
        return true;
    }

    @Override
    public void gather(int[] places, int[][] top, int[][] bottom, int count) {
        prefetch(places, top[0], count);
        gather(places, 0, top, count);
        gather(places, stride(), bottom, count);
    }

    /**
     * Touches pixels where the next rows most likely read. Many are in new cache lines, which in so short a loop the
     * processor waits for all at once.
     */
    private void prefetch(int[] places, int[] scratch, int count) {
        int ahead = PREFETCH_ROWS * stride();
        for (int i = 0; i < count; i += PREFETCH_STEP) {
            scratch[i] = (int) pixels[Math.min(places[i] + ahead, pixels.length - 1)];
        }
    }

    private void gather(int[] places, int offset, int[][] pairs, int count) {
        long[] source = pixels;
        int[] first = pairs[0];
        int[] second = pairs[1];
        int[] third = pairs[2];
        int[] fourth = pairs[3];
        for (int i = 0; i < count; i++) {
            int at = places[i] + offset;
            long left = source[at];
            long right = source[at + 1];
            first[i] = (int) left;
            second[i] = (int) right;
            third[i] = (int) (left >>> 32);
            fourth[i] = (int) (right >>> 32);
        }
        // Two channels of one pixel in each number become one channel of two pixels.
        workers.rows().mixes().transpose(first, second, 0, count);
        workers.rows().mixes().transpose(third, fourth, 0, count);
    }

    private void copyRow(int y) {
        short[] red = texture.plane(0);
        short[] green = texture.plane(1);
        short[] blue = texture.plane(2);
        short[] last = texture.plane(texture.channels().count() - 1);
        int start = y % texture.height() * texture.width();
        int end = start + texture.width();
        int shift = y * stride() - start;
        for (int i = start; i < end; i++) {
            pixels[i + shift] = red[i] | (long) green[i] << 16 | (long) blue[i] << 32 | (long) last[i] << 48;
        }
        pixels[end + shift] = pixels[start + shift];
    }
}
