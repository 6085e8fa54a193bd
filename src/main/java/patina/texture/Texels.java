package patina.texture;

import patina.work.Workers;

/** A texture's pixels, laid out for a {@link Sampler} to fetch. Threads may share one. */
public sealed interface Texels permits PlanarTexels, InterleavedTexels {
    /** The texture as it is, for a few reads. */
    static Texels sparse(Texture texture) {
        return new PlanarTexels(texture);
    }

    /** For about as many reads as the texture has pixels, or more, which may repay a copy. */
    static Texels dense(Texture texture, Workers workers) {
        return InterleavedTexels.suits(texture) ? new InterleavedTexels(texture, workers) : sparse(texture);
    }

    Texture texture();

    /** The place of pixel (x, y) is {@code y * stride + x}. */
    int stride();

    /** May bring the pixels at and below some places into the cache, and overwrite the scratch row. */
    default void prefetch(int[] places, int[] scratch, int count) {}

    /**
     * Fetches a pair for each place and each of the texture's planes: the sample there in the low half, and the next
     * one in the high half.
     *
     * @param offset is added to every place
     * @param pairs four rows, of which those beyond the texture's planes may be overwritten
     */
    void gather(int[] places, int offset, int[][] pairs, int count);
}
