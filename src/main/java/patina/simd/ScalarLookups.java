package patina.simd;

/** The plain loops, which define what {@link Lookups} computes. */
final class ScalarLookups implements Lookups {
    @Override
    public void bilinear(float[] plane, int stride, Places places, int[] runs, float[] row, int count) {
        bilinearPixels(plane, stride, 1, places, row, count);
    }

    @Override
    public void bilinearPixels(float[] pixels, int stride, int depth, Places places, float[] row, int count) {
        int[] corners = places.corners();
        float[] acrosses = places.across();
        float[] downs = places.down();
        for (int number = 0; number < depth; number++) {
            for (int i = 0; i < count; i++) {
                int top = corners[i] * depth + number;
                int bottom = top + stride * depth;
                float upper = pixels[top] + (pixels[top + depth] - pixels[top]) * acrosses[i];
                float lower = pixels[bottom] + (pixels[bottom + depth] - pixels[bottom]) * acrosses[i];
                row[i * depth + number] = upper + (lower - upper) * downs[i];
            }
        }
    }

    @Override
    public void boxSums(long[] table, int stride, Squares squares, long[][] sums, int count) {
        int[] reaches = squares.reaches();
        for (int taller = 0; taller < 2; taller++) {
            long[] narrow = sums[2 * taller];
            long[] wide = sums[2 * taller + 1];
            for (int i = 0; i < count; i++) {
                int left = squares.first() + i - reaches[i];
                int right = left + 2 * reaches[i] + 1;
                int up = (reaches[i] + taller) * stride;
                int down = up + stride;
                narrow[i] = table[right + down] - table[left + down] - table[right - up] + table[left - up];
                wide[i] =
                        table[right + down + 1] - table[left + down - 1] - table[right - up + 1] + table[left - up - 1];
            }
        }
    }

    @Override
    public void boxAverages(long[][] sums, float[] radii, float[] parts, double base, float[] row, int count) {
        for (int i = 0; i < count; i++) {
            double radius = radii[i];
            double part = parts[i];
            double square = (double) sums[0][i];
            double taller = (double) sums[2][i];
            double low = square + ((double) sums[1][i] - square) * part;
            double tall = taller + ((double) sums[3][i] - taller) * part;
            double side = radius + radius + 1;
            row[i] = (float) ((low + (tall - low) * part) / (side * side) + base);
        }
    }
}
