package patina.algorithm.blur.path;

import patina.math.RowMath;

/** How a blur along a path combines its samples into one value. */
public enum PathMerge {
    AVERAGE,
    MIN,
    MAX;

    /** Takes one more sample into what has been made of {@code count} so far. */
    void into(float[] merged, int count, float[] sample) {
        switch (this) {
            case AVERAGE -> {
                float share = 1f / (count + 1);
                for (int x = 0; x < merged.length; x++) {
                    merged[x] += (sample[x] - merged[x]) * share;
                }
            }
            case MIN -> RowMath.min(merged, sample);
            case MAX -> RowMath.max(merged, sample);
        }
    }
}
