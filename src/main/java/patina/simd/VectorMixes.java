package patina.simd;

/** {@link Mixes} on the Vector API. */
final class VectorMixes implements Mixes {
    private final Mixes scalar = new ScalarMixes();

    @Override
    public void locate(float[] positions, int period, int[] cells, float[] shares, int count) {
        scalar.locate(positions, period, cells, shares, count);
    }

    @Override
    public void cornerWeights(float[] across, float[] down, float[][] weights, int count) {
        scalar.cornerWeights(across, down, weights, count);
    }

    @Override
    public void weighByAlpha(int[] top, int[] bottom, float[][] weights, int count) {
        scalar.weighByAlpha(top, bottom, weights, count);
    }

    @Override
    public void interpolate(int[] top, int[] bottom, float[][] weights, float[] row, int count) {
        scalar.interpolate(top, bottom, weights, row, count);
    }
}
