package patina.texture;

import patina.work.Workers;

/**
 * A copy of a colour texture with all the channels of a pixel packed into one {@code long}. Scattered reads mostly wait
 * for memory, and this makes them wait once, not once for each plane.
 */
final class InterleavedTexels implements Texels {
    /** Bounds the memory that the copy takes. */
    private static final int MOST_PIXELS = 4096 * 4096;

    /** One cache line after each row, since rows a power of two apart would evict each other from the cache. */
    private static final int PADDING = 8;

    private static final long RED_AND_BLUE = 0x0000ffff0000ffffL;

    private final Texture texture;
    private final long[] pixels;

    InterleavedTexels(Texture texture, Workers workers) {
        this.texture = texture;
        pixels = new long[stride() * texture.height()];
        new RenderContext(texture.size(), workers).forEachRow(() -> this::copyRow);
    }

    static boolean suits(Texture texture) {
        return texture.channels().isColor() && texture.size().pixels() <= MOST_PIXELS;
    }

    @Override
    public Texture texture() {
        return texture;
    }

    @Override
    public int stride() {
        return texture.width() + PADDING;
    }

    /** In so short a loop, the processor waits for many pixels at once. */
    @Override
    public void prefetch(int[] places, int[] scratch, int count) {
        int across = stride() + 1;
        for (int i = 0; i < count; i++) {
            scratch[i] = (int) (pixels[places[i]] + pixels[places[i] + across]);
        }
    }

    @Override
    public void gather(int[] places, int offset, int[][] pairs, int count) {
        long[] source = pixels;
        int[] reds = pairs[0];
        int[] greens = pairs[1];
        int[] blues = pairs[2];
        int[] alphas = pairs[3];
        for (int i = 0; i < count; i++) {
            int at = places[i] + offset;
            long left = source[at];
            long right = source[at + 1];
            // The left pixel's green and alpha change places with the right one's red and blue.
            long swap = (left >>> 16 ^ right) & RED_AND_BLUE;
            left ^= swap << 16;
            right ^= swap;
            reds[i] = (int) left;
            blues[i] = (int) (left >>> 32);
            greens[i] = (int) right;
            alphas[i] = (int) (right >>> 32);
        }
    }

    private void copyRow(int y) {
        short[] red = texture.plane(0);
        short[] green = texture.plane(1);
        short[] blue = texture.plane(2);
        short[] last = texture.plane(texture.channels().count() - 1);
        int end = (y + 1) * texture.width();
        int shift = y * PADDING;
        for (int i = y * texture.width(); i < end; i++) {
            pixels[i + shift] = red[i] | (long) green[i] << 16 | (long) blue[i] << 32 | (long) last[i] << 48;
        }
    }
}
