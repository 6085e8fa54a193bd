package patina.texture;

/** Lets a {@link Sampler} read a texture's own planes, with no copy. */
record PlanarTexels(Texture texture) implements Texels {
    @Override
    public int stride() {
        return texture.width();
    }

    @Override
    public boolean wraps() {
        return false;
    }

    @Override
    public void gather(int[] places, int[][] top, int[][] bottom, int count) {
        for (int plane = 0; plane < texture.channels().count(); plane++) {
            gather(texture.plane(plane), places, top[plane], bottom[plane], count);
        }
    }

    private void gather(short[] samples, int[] places, int[] top, int[] bottom, int count) {
        int down = stride();
        for (int i = 0; i < count; i++) {
            int at = places[i];
            top[i] = samples[at] | samples[at + 1] << 16;
            bottom[i] = samples[at + down] | samples[at + down + 1] << 16;
        }
    }
}
