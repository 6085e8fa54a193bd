package patina.algorithm.resample;

import java.util.Arrays;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Draws a texture at another size with a cubic filter that widens as the picture shrinks. */
public final class Rescale {
    /**
     * Where the source lands on one axis, in the target's pixels.
     *
     * @param edge what the filter sees beyond the source; not {@link Edge#BORDER}
     */
    public record Span(int start, double length, Edge edge) {}

    /** The source pixels that make one target pixel, and their weights. */
    private static final class Footprint {
        final int[] sources;
        final float[] weights;

        Footprint(int target, Span span, int sourceLength) {
            double scale = sourceLength / span.length;
            double centre = (target - span.start + 0.5) * scale - 0.5;
            double width = Math.max(1, scale);
            int first = scale == 1 ? target - span.start : (int) Math.ceil(centre - 2 * width);
            int count = scale == 1 ? 1 : (int) Math.floor(centre + 2 * width) - first + 1;
            double[] shares = new double[count];
            double sum = 0;
            for (int i = 0; i < count; i++) {
                shares[i] = Floats.catmullRom(Math.abs(first + i - centre) / width);
                sum += shares[i];
            }
            sources = new int[count];
            weights = new float[count];
            for (int i = 0; i < count; i++) {
                sources[i] = span.edge.resolve(first + i, sourceLength);
                weights[i] = (float) (shares[i] / sum);
            }
        }
    }

    /** The footprints of all columns, tap by tap, so that the inner loop is the long one. Spare taps weigh nothing. */
    private static final class Columns {
        final int[][] sources;
        final float[][] weights;

        Columns(int count, Span span, int sourceLength) {
            Footprint[] footprints = new Footprint[count];
            Arrays.setAll(footprints, x -> new Footprint(x, span, sourceLength));
            int taps = Arrays.stream(footprints)
                    .mapToInt(each -> each.sources.length)
                    .max()
                    .orElseThrow();
            sources = new int[taps][count];
            weights = new float[taps][count];
            for (int x = 0; x < count; x++) {
                for (int tap = 0; tap < footprints[x].sources.length; tap++) {
                    sources[tap][x] = footprints[x].sources[tap];
                    weights[tap][x] = footprints[x].weights[tap];
                }
            }
        }

        void sum(float[] from, float[] to) {
            Arrays.fill(to, 0);
            for (int tap = 0; tap < sources.length; tap++) {
                int[] source = sources[tap];
                float[] weight = weights[tap];
                for (int x = 0; x < to.length; x++) {
                    to[x] += weight[x] * from[source[x]];
                }
            }
        }
    }

    private final Texture source;
    private final Columns columns;
    private final Span down;
    private final RenderContext context;
    private final int planes;

    /** One row of each plane and, if there is alpha, of each colour times alpha. */
    private final float[][] line;

    private final float[][] sums;
    private final float[] weighted;

    private Rescale(Texture source, Columns columns, Span down, RenderContext context) {
        this.source = source;
        this.columns = columns;
        this.down = down;
        this.context = context;
        planes = source.channels().count();
        line = new float[source.channels().hasAlpha() ? 2 * planes - 1 : planes][source.width()];
        sums = new float[line.length][source.width()];
        weighted = new float[context.width()];
    }

    /** Weights colours by alpha, and keeps those that lie under none. Exact on an axis whose length stays. */
    public static Texture draw(Texture source, Span across, Span down, RenderContext context) {
        boolean sameLengths = across.length == source.width() && down.length == source.height();
        if (sameLengths
                && across.start == 0
                && down.start == 0
                && context.size().equals(source.size())) {
            return source;
        }
        Columns columns = new Columns(context.width(), across, source.width());
        return context.paint(source.channels(), () -> new Rescale(source, columns, down, context)::paint);
    }

    private void paint(int y, float[][] rows) {
        sumRows(new Footprint(y, down, source.height()));
        for (int plane = 0; plane < planes; plane++) {
            columns.sum(sums[plane], rows[plane]);
        }
        float[] alpha = rows[planes - 1];
        for (int color = 0; color < sums.length - planes; color++) {
            columns.sum(sums[planes + color], weighted);
            for (int x = 0; x < weighted.length; x++) {
                if (alpha[x] > Samples.STEP / 2) {
                    rows[color][x] = weighted[x] / alpha[x];
                }
            }
        }
    }

    private void sumRows(Footprint footprint) {
        RowMath.clear(sums);
        for (int tap = 0; tap < footprint.sources.length; tap++) {
            context.workers().checkCancelled();
            context.read(source, footprint.sources[tap], source.channels(), line);
            for (int color = 0; color < line.length - planes; color++) {
                RowMath.product(line[planes + color], line[color], line[planes - 1]);
            }
            for (int i = 0; i < line.length; i++) {
                RowMath.add(sums[i], line[i], footprint.weights[tap]);
            }
        }
    }
}
