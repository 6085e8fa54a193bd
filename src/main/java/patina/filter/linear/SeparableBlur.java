package patina.filter.linear;

import java.util.Arrays;
import patina.filter.BlurSource;
import patina.filter.Sheet;
import patina.filter.box.Box;
import patina.filter.box.BoxBlur;
import patina.simd.Taps;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Texture;
import patina.work.Workers;

/** One {@link LineFilter} along the rows, then another down the columns, in strips that stay in the cache. */
public final class SeparableBlur {
    private static final int STRIP_COLUMNS = Taps.BLOCK;

    private SeparableBlur() {}

    /** The radii are in pixels. */
    public static Texture apply(BlurSource source, Axes<KernelShape> shapes, Axes<Float> radii) {
        if (shapes.equals(Axes.both(KernelShape.BOX))) {
            return BoxBlur.apply(source, radii.map(radius -> new Box(radius, 1)));
        }
        Sheet sheet = Sheet.blank(source);
        alongRows(sheet, shapes.x(), radii.x());
        downColumns(sheet, shapes.y(), radii.y());
        return sheet.finish();
    }

    private static void alongRows(Sheet sheet, KernelShape shape, float radius) {
        BlurSource source = sheet.source();
        int width = sheet.width();
        sheet.forEachRow(() -> {
            LineFilter filter = new LineFilter(shape, radius, 1, source.workers());
            float[] out = new float[Taps.cover(width)];
            float[] line = new float[out.length + 2 * filter.reach()];
            return y -> {
                for (int plane = 0; plane < sheet.planes().length; plane++) {
                    source.read(plane, -filter.reach(), y, width + 2 * filter.reach(), line, 0);
                    filter.spread(line, width);
                    filter.gather(line, 0, out, out.length);
                    System.arraycopy(out, 0, sheet.planes()[plane], y * width, width);
                }
            };
        });
    }

    private static void downColumns(Sheet sheet, KernelShape shape, float radius) {
        Workers workers = sheet.source().workers();
        int strips = Taps.cover(sheet.width()) / STRIP_COLUMNS;
        workers.forEach(sheet.planes().length * strips, 1, () -> {
            LineFilter filter = new LineFilter(shape, radius, STRIP_COLUMNS, workers);
            float[] strip = new float[(sheet.height() + 2 * filter.reach()) * STRIP_COLUMNS];
            float[] out = new float[STRIP_COLUMNS];
            return task -> {
                int left = task % strips * STRIP_COLUMNS;
                int columns = Math.min(STRIP_COLUMNS, sheet.width() - left);
                readStrip(sheet, task / strips, left, filter.reach(), strip);
                filter.spread(strip, sheet.height());
                for (int y = 0; y < sheet.height(); y++) {
                    workers.checkCancelled();
                    filter.gather(strip, y * STRIP_COLUMNS, out, STRIP_COLUMNS);
                    System.arraycopy(out, 0, sheet.planes()[task / strips], y * sheet.width() + left, columns);
                }
            };
        });
    }

    private static void readStrip(Sheet sheet, int plane, int left, int reach, float[] strip) {
        Edge edge = sheet.source().mixing().outside().y();
        int columns = Math.min(STRIP_COLUMNS, sheet.width() - left);
        for (int y = -reach, to = 0; to < strip.length; y++, to += STRIP_COLUMNS) {
            int inside = edge.resolve(y, sheet.height());
            if (inside == Edge.OUTSIDE) {
                Arrays.fill(strip, to, to + columns, sheet.source().border(plane));
            } else {
                System.arraycopy(sheet.planes()[plane], inside * sheet.width() + left, strip, to, columns);
            }
        }
    }
}
