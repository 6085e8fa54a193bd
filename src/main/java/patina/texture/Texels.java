package patina.texture;

import patina.work.Workers;

/** A texture's pixels, laid out for a {@link Sampler} to fetch. Threads may share one. */
public sealed interface Texels permits PlanarTexels, InterleavedTexels, ByteTexels {
    /** A copy has a cache line after each row, since rows a power of two apart would evict each other. */
    int PADDING_BYTES = 64;

    /** Bounds the memory that a copy takes. */
    int MOST_COPIED_PIXELS = 4096 * 4096;

    /** The texture as it is, for a few reads. */
    static Texels sparse(Texture texture) {
        return new PlanarTexels(texture);
    }

    /** For about as many reads as the texture has pixels, or more, which may repay a copy. */
    static Texels dense(Texture texture, Workers workers) {
        if (texture.size().pixels() > MOST_COPIED_PIXELS) {
            return sparse(texture);
        }
        return texture.channels().isColor()
                ? new InterleavedTexels(texture, workers)
                : new ByteTexels(texture, workers);
    }

    Texture texture();

    /** The place of pixel (x, y) is {@code y * stride + x}. */
    int stride();

    /** Whether the first column comes again after the last, and the first row after the last. */
    boolean wraps();

    /**
     * Fetches two pairs for each place and each of the texture's planes. The top pair has the sample there in its low
     * half and the next one in its high half; the bottom pair has the two below them.
     *
     * @param top four rows, like {@code bottom}, of which those beyond the texture's planes may be overwritten
     */
    void gather(int[] places, int[][] top, int[][] bottom, int count);
}
