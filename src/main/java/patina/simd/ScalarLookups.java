package patina.simd;

/** The plain loops, which define what {@link Lookups} computes. */
final class ScalarLookups implements Lookups {
    @Override
    public void bilinear(float[] plane, int stride, Places places, float[] row, int count) {
        for (int i = 0; i < count; i++) {
            int at = places.corners()[i];
            float across = places.across()[i];
            float upper = plane[at] + (plane[at + 1] - plane[at]) * across;
            float lower = plane[at + stride] + (plane[at + stride + 1] - plane[at + stride]) * across;
            row[i] = upper + (lower - upper) * places.down()[i];
        }
    }

    @Override
    public void boxSums(long[] table, int stride, Squares squares, int wider, int taller, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            int across = squares.reaches()[i] + wider;
            int down = (squares.reaches()[i] + taller) * stride;
            int top = squares.first() + i - down;
            int bottom = squares.first() + i + down + stride;
            sums[i] = (double) (table[bottom + across + 1]
                    - table[bottom - across]
                    - table[top + across + 1]
                    + table[top - across]);
        }
    }

    @Override
    public void boxAverages(double[][] sums, float[] radii, float[] parts, double base, float[] row, int count) {
        for (int i = 0; i < count; i++) {
            double radius = radii[i];
            double part = parts[i];
            double low = sums[0][i] + (sums[1][i] - sums[0][i]) * part;
            double tall = sums[2][i] + (sums[3][i] - sums[2][i]) * part;
            double side = radius + radius + 1;
            row[i] = (float) ((low + (tall - low) * part) / (side * side) + base);
        }
    }
}
