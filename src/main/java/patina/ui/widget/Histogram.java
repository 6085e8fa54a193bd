package patina.ui.widget;

import java.util.Arrays;
import patina.math.Hash;
import patina.texture.Samples;
import patina.texture.Texture;

/** How a texture's values are spread, for each colour plane. Pixels that are wholly clear do not count. */
public final class Histogram {
    public static final int BINS = 128;

    private static final int MOST_SAMPLES = 1 << 17;

    private final int[][] counts;

    private Histogram(int[][] counts) {
        this.counts = counts;
    }

    /** A large texture is sampled once in each run of pixels, at a scattered place, so that no pattern can hide. */
    public static Histogram of(Texture texture) {
        int run = Math.max(1, texture.size().pixels() / MOST_SAMPLES);
        short[] alpha = texture.channels().hasAlpha() ? texture.alphaPlane() : null;
        int[][] counts = new int[texture.channels().colors()][BINS];
        for (int plane = 0; plane < counts.length; plane++) {
            short[] samples = texture.plane(plane);
            for (int start = 0; start + run <= samples.length; start += run) {
                int at = start + (Hash.mix(start) >>> 1) % run;
                if (alpha == null || alpha[at] > 0) {
                    counts[plane][samples[at] * BINS / (Samples.ONE + 1)]++;
                }
            }
        }
        return new Histogram(counts);
    }

    public int planes() {
        return counts.length;
    }

    public int count(int plane, int bin) {
        return counts[plane][bin];
    }

    /** The count that fills a chart. The few tallest bins are cut off, or a flat background would dwarf the rest. */
    public int ceiling() {
        int[] used = Arrays.stream(counts)
                .flatMapToInt(Arrays::stream)
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return used.length == 0 ? 1 : Math.min(used[used.length - 1], 2 * used[used.length * 9 / 10]);
    }
}
