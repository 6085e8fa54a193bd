package patina.algorithm.island;

import java.util.Arrays;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Computes a value or a gradient for each island of a mask, for the modes of the flood fill node. */
public record IslandFills(Texture mask, int threshold, PixelRuns runs, Islands islands, RenderContext context) {
    /** Enough to hit every island that is more than a few pixels wide at 256 by 256. */
    private static final int PROBES = 1 << 14;

    private static final int PROBES_AT_ONCE = 1 << 11;
    private static final int PROBES_PER_ITEM = 1 << 8;
    private static final int ISLANDS_PER_ITEM = 1 << 8;

    /** The steps of Roberts's R2 sequence, which spreads points evenly however many are taken, times 2³². */
    private static final int PROBE_STEP_X = 0xc13fa9a9;

    private static final int PROBE_STEP_Y = 0x91e10da5;

    /** For each island, its value at the origin and that value's rise per pixel. */
    public static final class Gradients {
        final float[] origin;
        final float[] right;
        final float[] down;

        /** Level, until slopes are filled in. */
        public Gradients(float[] values) {
            origin = values;
            right = new float[values.length];
            down = new float[values.length];
        }
    }

    /** A number in 0..1 for each island, from where its centre lies. Probes serve those that have no usable centre. */
    public float[] randomByCentre(int seed) {
        IslandMoments moments = new IslandMoments(mask, threshold, runs, islands, areas(), context);
        float[] values = randomByProbes(seed);
        context.workers()
                .forEach(
                        values.length,
                        ISLANDS_PER_ITEM,
                        () -> island -> moments.of(island)
                                .ifPresent(shape -> values[island] = IslandNoise.at(shape, context.size(), seed)));
        return values;
    }

    /**
     * A number in 0..1 for each island. A fixed series of points is dropped on the tile and an island is named after
     * the first that hits it. The number survives a change of size unless that point is close to the outline.
     */
    public float[] randomByProbes(int seed) {
        float[] values = new float[islands.count()];
        Arrays.fill(values, -1);
        int missing = values.length;
        int[] hits = new int[PROBES_AT_ONCE];
        for (int done = 0; done < PROBES && missing > 0; done += hits.length) {
            int first = done + 1;
            context.workers()
                    .forEach(hits.length / PROBES_PER_ITEM, item -> probe(first, item * PROBES_PER_ITEM, hits));
            for (int i = 0; i < hits.length; i++) {
                if (hits[i] >= 0 && values[hits[i]] < 0) {
                    values[hits[i]] = Hash.unit(Hash.of(seed, first + i));
                    missing--;
                }
            }
        }
        for (int run = 0; run < runs.count() && missing > 0; run++) {
            if (values[islands.of(run)] < 0) {
                values[islands.of(run)] = Hash.unit(Hash.of(seed, runs.start(run), runs.row(run)));
                missing--;
            }
        }
        return values;
    }

    /** The side of a square of the same area, as a share of that of the largest island. */
    public float[] sizes() {
        int[] areas = areas();
        double largest = Arrays.stream(areas).max().orElse(1);
        float[] sizes = new float[areas.length];
        for (int island = 0; island < sizes.length; island++) {
            sizes[island] = (float) Math.sqrt(areas[island] / largest);
        }
        return sizes;
    }

    /** In pixels. */
    private int[] areas() {
        int[] areas = new int[islands.count()];
        for (int run = 0; run < runs.count(); run++) {
            areas[islands.of(run)] += runs.end(run) - runs.start(run);
        }
        return areas;
    }

    /** The mean of a grey picture over each island. */
    public float[] means(Texture grey) {
        short[] samples = grey.plane(0);
        long[] sums = new long[islands.count()];
        int[] areas = areas();
        for (int run = 0; run < runs.count(); run++) {
            context.workers().checkCancelled();
            int row = runs.row(run) * context.width();
            int sum = 0;
            for (int at = row + runs.start(run); at < row + runs.end(run); at++) {
                sum += samples[at];
            }
            sums[islands.of(run)] += sum;
        }
        float[] means = new float[sums.length];
        for (int island = 0; island < means.length; island++) {
            means[island] = Samples.STEP * sums[island] / areas[island];
        }
        return means;
    }

    /** From black to white over each island, in its own direction. An island has no slope where it has no ends. */
    public Gradients gradients(float[] turns) {
        Gradients gradients = new Gradients(new float[turns.length]);
        float[] low = new float[turns.length];
        float[] high = new float[turns.length];
        Arrays.fill(low, Float.MAX_VALUE);
        Arrays.fill(high, -Float.MAX_VALUE);
        for (int island = 0; island < turns.length; island++) {
            gradients.right[island] = islands.isEndlessAcross(island) ? 0 : Approx.cos(turns[island]);
            gradients.down[island] = islands.isEndlessDown(island) ? 0 : Approx.sin(turns[island]);
        }
        for (int run = 0; run < runs.count(); run++) {
            int island = islands.of(run);
            float first = islands.left(run) * gradients.right[island] + islands.top(run) * gradients.down[island];
            float last = first + (runs.end(run) - runs.start(run) - 1) * gradients.right[island];
            low[island] = Math.min(low[island], Math.min(first, last));
            high[island] = Math.max(high[island], Math.max(first, last));
        }
        for (int island = 0; island < turns.length; island++) {
            // The island's outline lies half a pixel beyond the centres of its outermost pixels.
            float gain = 1 / (high[island] - low[island] + 1);
            gradients.origin[island] = (0.5f - low[island]) * gain;
            gradients.right[island] *= gain;
            gradients.down[island] *= gain;
        }
        return gradients;
    }

    /** Notes each probe's island, or -1. Reading the mask has a loop to itself, so that its cache misses overlap. */
    private void probe(int first, int from, int[] hits) {
        for (int i = from; i < from + PROBES_PER_ITEM; i++) {
            hits[i] = pixelAt(Hash.unit((first + i) * PROBE_STEP_X), Hash.unit((first + i) * PROBE_STEP_Y));
        }
        for (int i = from; i < from + PROBES_PER_ITEM; i++) {
            if (hits[i] >= 0) {
                hits[i] = islands.of(runs.at(hits[i] % context.width(), hits[i] / context.width()));
            }
        }
    }

    /**
     * The brightest pixel around a point, or -1 outside the islands. It interpolates the mask, so that an anti-aliased
     * outline lies at the same place at every size.
     */
    private int pixelAt(float u, float v) {
        short[] samples = mask.plane(0);
        int width = context.width();
        float x = u * width + 0.5f;
        float y = v * context.height() + 0.5f;
        int left = islands.column((int) x - 1);
        int right = islands.column((int) x);
        int top = islands.row((int) y - 1) * width;
        int bottom = islands.row((int) y) * width;
        float upper = Floats.lerp(samples[top + left], samples[top + right], x - (int) x);
        float lower = Floats.lerp(samples[bottom + left], samples[bottom + right], x - (int) x);
        // The two low bits name the corner, so that no branch waits for a sample.
        int brightest = Math.max(
                Math.max(4 * samples[top + left] + 3, 4 * samples[top + right] + 2),
                Math.max(4 * samples[bottom + left] + 1, 4 * samples[bottom + right]));
        int pixel = ((brightest & 2) != 0 ? top : bottom) + ((brightest & 1) != 0 ? left : right);
        return Math.min(Floats.lerp(upper, lower, y - (int) y), brightest >> 2) > threshold ? pixel : -1;
    }
}
