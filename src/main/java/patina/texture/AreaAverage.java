package patina.texture;

/** Resizes a texture so that each new pixel is the mean, weighted by alpha, of the area that it covers. */
public final class AreaAverage {
    private final Texture source;
    private final Frame frame;
    private final Channels channels;
    private final float[][] line;

    /** Down the columns: the colours times alpha, and alpha. */
    private final float[][] sums;

    private AreaAverage(Texture source, Frame frame) {
        this.source = source;
        this.frame = frame;
        channels = source.channels();
        line = new float[channels.count()][source.width()];
        sums = new float[channels.count()][source.width()];
    }

    /** The texture at the frame's size. */
    public static Texture resize(Texture source, Frame frame) {
        if (source.size().equals(frame.size())) {
            return source;
        }
        return frame.paint(source.channels(), () -> new AreaAverage(source, frame)::paint);
    }

    private void paint(int y, float[][] rows) {
        Mean.start(sums);
        // In these units an old pixel is frame.height() high and a new one source.height(), so overlaps are whole.
        int from = y * source.height();
        int to = from + source.height();
        for (int old = from / frame.height(); old * frame.height() < to; old++) {
            frame.workers().checkCancelled();
            int overlap = Math.min(to, (old + 1) * frame.height()) - Math.max(from, old * frame.height());
            frame.read(source, old, channels, line);
            Mean.add(sums, line, (float) overlap / source.height(), channels);
        }
        for (int plane = 0; plane < sums.length; plane++) {
            averageAcross(sums[plane], rows[plane]);
        }
        Mean.finish(rows, channels);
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
