package patina.simd;

/** The plain loops, which define what {@link Mixes} computes. */
final class ScalarMixes implements Mixes {
    static final float RED_WEIGHT = 0.2126f;
    static final float BLUE_WEIGHT = 0.0722f;
    static final float FARTHEST = 1 << 21;

    /** Keeps a division finite, and puts a value that is exactly on a hard step on top of it. */
    static final float TINY = 1e-20f;

    static final int ROUNDER_BITS = Float.floatToRawIntBits(ScalarRows.ROUNDER);

    @Override
    public void locate(float[] positions, int start, int period, int[] cells, float[] shares, int done, int count) {
        float perPeriod = period == 0 ? 0 : 1f / period;
        for (int i = done; i < count; i++) {
            float given = positions[start + i];
            float position = given > -FARTHEST ? (given < FARTHEST ? given : FARTHEST) : -FARTHEST;
            float nearest = position + ScalarRows.ROUNDER - ScalarRows.ROUNDER;
            float whole = nearest > position ? nearest - 1 : nearest;
            float periods = (whole + 0.5f) * perPeriod - 0.5f + ScalarRows.ROUNDER - ScalarRows.ROUNDER;
            cells[i] = Float.floatToRawIntBits(whole - periods * period + ScalarRows.ROUNDER) - ROUNDER_BITS;
            shares[i] = position - whole;
        }
    }

    @Override
    public boolean indexCells(int[] columns, int[] lines, Grid grid, int[] indices, int done, int count) {
        int stride = grid.stride();
        for (int i = done; i < count; i++) {
            indices[i] = lines[i] * stride + columns[i];
        }
        markBeyond(indices, columns, grid.lastColumn(), done, count);
        markBeyond(indices, lines, grid.lastLine(), done, count);
        int bits = 0;
        for (int i = done; i < count; i++) {
            bits |= indices[i];
        }
        return bits >= 0;
    }

    private static void markBeyond(int[] indices, int[] cells, int last, int from, int to) {
        for (int i = from; i < to; i++) {
            indices[i] |= (cells[i] | (last - cells[i])) & Integer.MIN_VALUE;
        }
    }

    @Override
    public void transpose(int[] first, int[] second, int done, int count) {
        for (int i = done; i < count; i++) {
            int left = first[i];
            int right = second[i];
            first[i] = (left & 0xffff) | right << 16;
            second[i] = left >>> 16 | (right & 0xffff0000);
        }
    }

    @Override
    public void weighCorners(float[] across, float[] down, float[][] weights, int done, int count) {
        for (int line = 0; line < 2; line++) {
            // The line's weight is 1 - down above, and down below. Apart, the loops vectorise.
            float base = 1 - line;
            float sign = 2 * line - 1;
            float[] left = weights[2 * line];
            float[] right = weights[2 * line + 1];
            for (int i = done; i < count; i++) {
                right[i] = (base + sign * down[i]) * across[i];
            }
            for (int i = done; i < count; i++) {
                left[i] = base + sign * down[i] - right[i];
            }
        }
    }

    @Override
    public void weighByAlpha(int[] top, int[] bottom, float[][] weights, int done, int count) {
        for (int i = done; i < count; i++) {
            float a = ((top[i] & 0xffff) + FAINTEST) * weights[0][i];
            float b = ((top[i] >>> 16) + FAINTEST) * weights[1][i];
            float c = ((bottom[i] & 0xffff) + FAINTEST) * weights[2][i];
            float d = ((bottom[i] >>> 16) + FAINTEST) * weights[3][i];
            float scale = 1 / (a + b + (c + d));
            weights[0][i] = a * scale;
            weights[1][i] = b * scale;
            weights[2][i] = c * scale;
            weights[3][i] = d * scale;
        }
    }

    @Override
    public void interpolate(int[] top, int[] bottom, float[][] weights, float[] row, int start, int done, int count) {
        for (int i = done; i < count; i++) {
            float upper = (top[i] & 0xffff) * weights[0][i] + (top[i] >>> 16) * weights[1][i];
            float lower = (bottom[i] & 0xffff) * weights[2][i] + (bottom[i] >>> 16) * weights[3][i];
            row[start + i] = (upper + lower) * ScalarRows.STEP;
        }
    }

    @Override
    public void lerp(short[] base, short[] layer, float[] shares, short[] result, int from, int done, int count) {
        for (int i = done; i < count; i++) {
            float below = base[from + i];
            float mixed = (layer[from + i] - below) * shares[i] + below;
            result[from + i] = (short) Float.floatToRawIntBits(mixed + ScalarRows.ROUNDER);
        }
    }

    @Override
    public void cover(short[] alphas, float[] coverage, short[] result, int from, int done, int count) {
        for (int i = done; i < count; i++) {
            float below = alphas[from + i] * ScalarRows.STEP;
            float alpha = coverage[i] * (1 - below) + below;
            coverage[i] /= alpha + TINY;
            result[from + i] = (short) Float.floatToRawIntBits(alpha * ScalarRows.ONE + ScalarRows.ROUNDER);
        }
    }

    /** Here and in the stairs, the loops are short enough for the JIT to vectorise. */
    @Override
    public void gentlerSlopes(float[] before, float[] values, float[] after, float[] row, int done) {
        for (int i = done; i < row.length; i++) {
            row[i] = Math.abs(after[i] - values[i] + (before[i] - values[i]));
        }
        for (int i = done; i < row.length; i++) {
            float twice = Math.abs(after[i] - before[i]) - row[i];
            row[i] = (twice + Math.abs(twice)) * 0.25f;
        }
    }

    @Override
    public void stairs(float[] values, float[] across, float[] down, float narrowest, float[] row, int done) {
        float[] widths = across;
        for (int i = done; i < row.length; i++) {
            widths[i] = (float) Math.sqrt(across[i] * across[i] + down[i] * down[i]);
        }
        clampToOne(widths, narrowest, done);
        for (int i = done; i < row.length; i++) {
            row[i] = values[i] + ScalarRows.ROUNDER - ScalarRows.ROUNDER;
        }
        float[] shortfalls = across;
        for (int i = done; i < row.length; i++) {
            shortfalls[i] = 0.5f - (values[i] - row[i] + TINY) / (widths[i] + TINY);
        }
        clampToOne(shortfalls, 0, done);
        for (int i = done; i < row.length; i++) {
            row[i] -= shortfalls[i];
        }
    }

    private static void clampToOne(float[] row, float least, int from) {
        for (int i = from; i < row.length; i++) {
            row[i] = Math.min(1, Math.max(least, row[i]));
        }
    }

    @Override
    public void luma(short[] red, short[] green, short[] blue, int from, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            float middle = green[from + i];
            float luma = middle + RED_WEIGHT * (red[from + i] - middle) + BLUE_WEIGHT * (blue[from + i] - middle);
            row[i] = luma * ScalarRows.STEP;
        }
    }
}
