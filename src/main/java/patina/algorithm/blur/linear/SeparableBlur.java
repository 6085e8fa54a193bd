package patina.algorithm.blur.linear;

import java.util.Arrays;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.PaddedImage;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.simd.Taps;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Texture;
import patina.work.Workers;

/** Blurs with one {@link LineFilter} along the rows, then another down the columns, in strips that fit the cache. */
public final class SeparableBlur {
    private static final int STRIP_COLUMNS = Taps.BLOCK;

    private SeparableBlur() {}

    /** The radii are in pixels. */
    public static Texture apply(BlurSource source, Axes<KernelShape> shapes, Axes<Float> radii) {
        if (shapes.equals(Axes.both(KernelShape.BOX))) {
            return BoxBlur.apply(source, radii.map(radius -> new Box(radius, 1)));
        }
        PaddedImage padded = PaddedImage.blank(source);
        alongRows(padded, shapes.x(), radii.x());
        downColumns(padded, shapes.y(), radii.y());
        return padded.finish();
    }

    private static void alongRows(PaddedImage padded, KernelShape shape, float radius) {
        BlurSource source = padded.source();
        int width = padded.width();
        padded.forEachRow(() -> {
            LineFilter filter = new LineFilter(shape, radius, 1, source.workers());
            float[] out = new float[Taps.cover(width)];
            float[] line = new float[out.length + 2 * filter.reach()];
            return y -> {
                for (int plane = 0; plane < padded.planes().length; plane++) {
                    source.read(plane, -filter.reach(), y, width + 2 * filter.reach(), line, 0);
                    filter.spread(line, width);
                    filter.gather(line, 0, out, out.length);
                    System.arraycopy(out, 0, padded.planes()[plane], y * width, width);
                }
            };
        });
    }

    private static void downColumns(PaddedImage padded, KernelShape shape, float radius) {
        Workers workers = padded.source().workers();
        int strips = Taps.cover(padded.width()) / STRIP_COLUMNS;
        workers.forEach(padded.planes().length * strips, 1, () -> {
            LineFilter filter = new LineFilter(shape, radius, STRIP_COLUMNS, workers);
            float[] strip = new float[(padded.height() + 2 * filter.reach()) * STRIP_COLUMNS];
            float[] out = new float[STRIP_COLUMNS];
            return task -> {
                int left = task % strips * STRIP_COLUMNS;
                int columns = Math.min(STRIP_COLUMNS, padded.width() - left);
                readStrip(padded, task / strips, left, filter.reach(), strip);
                filter.spread(strip, padded.height());
                for (int y = 0; y < padded.height(); y++) {
                    workers.checkCancelled();
                    filter.gather(strip, y * STRIP_COLUMNS, out, STRIP_COLUMNS);
                    System.arraycopy(out, 0, padded.planes()[task / strips], y * padded.width() + left, columns);
                }
            };
        });
    }

    private static void readStrip(PaddedImage padded, int plane, int left, int reach, float[] strip) {
        Edge edge = padded.source().options().outside().y();
        int columns = Math.min(STRIP_COLUMNS, padded.width() - left);
        for (int y = -reach, to = 0; to < strip.length; y++, to += STRIP_COLUMNS) {
            int inside = edge.resolve(y, padded.height());
            if (inside == Edge.OUTSIDE) {
                Arrays.fill(strip, to, to + columns, padded.source().border(plane));
            } else {
                System.arraycopy(padded.planes()[plane], inside * padded.width() + left, strip, to, columns);
            }
        }
    }
}
