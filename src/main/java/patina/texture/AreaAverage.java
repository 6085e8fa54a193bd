package patina.texture;

import java.util.Arrays;
import patina.math.RowMath;
import patina.simd.Mixes;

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
        for (float[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        // In these units an old pixel is frame.height() high and a new one source.height(), so overlaps are whole.
        int from = y * source.height();
        int to = from + source.height();
        for (int old = from / frame.height(); old * frame.height() < to; old++) {
            frame.workers().checkCancelled();
            int overlap = Math.min(to, (old + 1) * frame.height()) - Math.max(from, old * frame.height());
            addLine(old, (float) overlap / source.height());
        }
        for (int plane = 0; plane < sums.length; plane++) {
            averageAcross(sums[plane], rows[plane]);
        }
        for (int plane = 0; channels.hasAlpha() && plane < channels.colors(); plane++) {
            RowMath.divide(rows[plane], rows[channels.colors()]);
        }
    }

    private void addLine(int y, float share) {
        frame.read(source, y, channels, line);
        if (!channels.hasAlpha()) {
            for (int plane = 0; plane < sums.length; plane++) {
                RowMath.add(sums[plane], line[plane], share);
            }
            return;
        }
        float[] alpha = line[channels.colors()];
        RowMath.scale(alpha, alpha, share, Mixes.FAINTEST * share);
        RowMath.add(sums[channels.colors()], alpha, 1);
        for (int plane = 0; plane < channels.colors(); plane++) {
            RowMath.addProduct(sums[plane], line[plane], alpha);
        }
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
