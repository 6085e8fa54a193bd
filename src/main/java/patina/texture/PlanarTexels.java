package patina.texture;

/** Lets a {@link Sampler} read a texture's own planes, with no copy. */
record PlanarTexels(Texture texture) implements Texels {
    @Override
    public int stride() {
        return texture.width();
    }

    @Override
    public void gather(int[] places, int offset, int[][] pairs, int count) {
        for (int plane = 0; plane < texture.channels().count(); plane++) {
            gather(texture.plane(plane), places, offset, pairs[plane], count);
        }
    }

    private static void gather(short[] samples, int[] places, int offset, int[] pairs, int count) {
        for (int i = 0; i < count; i++) {
            int at = places[i] + offset;
            pairs[i] = samples[at] | samples[at + 1] << 16;
        }
    }
}
