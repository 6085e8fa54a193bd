package patina.texture;

import patina.math.RowMath;

/** Resizes a texture so that each new pixel is the mean, weighted by alpha, of the area that it covers. */
public final class AreaAverage {
    private final Texture source;
    private final RenderContext context;
    private final Channels channels;
    private final float[][] line;

    /** Down the columns: the colours times alpha, and alpha. */
    private final float[][] sums;

    private AreaAverage(Texture source, RenderContext context) {
        this.source = source;
        this.context = context;
        channels = source.channels();
        line = new float[channels.count()][source.width()];
        sums = new float[channels.count()][source.width()];
    }

    /** The texture at the context's size. */
    public static Texture resize(Texture source, RenderContext context) {
        if (source.size().equals(context.size())) {
            return source;
        }
        return context.paint(source.channels(), () -> new AreaAverage(source, context)::paint);
    }

    private void paint(int y, float[][] rows) {
        RowMath.clear(sums);
        // In these units an old pixel is context.height() high and a new one source.height(), so overlaps are whole.
        int from = y * source.height();
        int to = from + source.height();
        for (int old = from / context.height(); old * context.height() < to; old++) {
            context.workers().checkCancelled();
            int overlap = Math.min(to, (old + 1) * context.height()) - Math.max(from, old * context.height());
            context.read(source, old, channels, line);
            WeightedMean.add(sums, line, (float) overlap / source.height(), channels);
        }
        for (int plane = 0; plane < sums.length; plane++) {
            averageAcross(sums[plane], rows[plane]);
        }
        WeightedMean.finish(rows, channels);
    }

    private static void averageAcross(float[] old, float[] row) {
        if (old.length == 2 * row.length) {
            for (int x = 0; x < row.length; x++) {
                row[x] = (old[2 * x] + old[2 * x + 1]) * 0.5f;
            }
            return;
        }
        double scale = 1.0 / old.length;
        int next = 0;
        int unused = row.length;
        for (int x = 0; x < row.length; x++) {
            double sum = 0;
            int wanted = old.length;
            for (; wanted >= unused; unused = row.length) {
                sum += (double) old[next++] * unused;
                wanted -= unused;
            }
            if (wanted > 0) {
                sum += (double) old[next] * wanted;
                unused -= wanted;
            }
            row[x] = (float) (sum * scale);
        }
    }
}
