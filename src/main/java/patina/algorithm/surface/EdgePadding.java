package patina.algorithm.surface;

import java.util.Arrays;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** Gives each pixel outside a cut-out the colour of the nearest pixel inside it. */
public final class EdgePadding {
    private static final int NONE = Integer.MAX_VALUE;

    /** The columns that a thread takes at a time. */
    private static final int STRIP = 64;

    private EdgePadding() {}

    /**
     * The picture with its outside filled, and with its own alpha.
     *
     * @param cover a pixel is inside where this plane is above {@code threshold}
     * @param wraps whether the nearest pixel may lie across the edges of each axis
     */
    public static Texture apply(
            Texture picture, short[] cover, int threshold, Axes<Boolean> wraps, RenderContext context) {
        int width = context.width();
        int[] offsets = new int[cover.length];
        context.workers()
                .forEach(
                        (width + STRIP - 1) / STRIP,
                        strip -> findInColumns(cover, threshold, strip * STRIP, wraps.y(), offsets, context));
        Texture result = context.allocate(picture.withoutAlpha().channels());
        context.forEachRow(() -> {
            RowSearch search = new RowSearch(offsets, wraps.x(), context.size());
            return y -> {
                int[] sources = search.nearest(y);
                for (int plane = 0; plane < result.channels().count(); plane++) {
                    short[] from = picture.plane(plane);
                    short[] to = result.plane(plane);
                    for (int x = 0; x < width; x++) {
                        to[y * width + x] = from[sources[x]];
                    }
                }
            };
        });
        return result.withAlphaOf(picture);
    }

    /** Notes how many rows further down the nearest inside pixel of the same column lies. Of two, the upper counts. */
    private static void findInColumns(
            short[] cover, int threshold, int left, boolean wraps, int[] offsets, RenderContext context) {
        int height = context.height();
        int[] lastInside = new int[Math.min(STRIP, context.width() - left)];
        for (int direction = 1; direction >= -1; direction -= 2) {
            Arrays.fill(lastInside, NONE);
            // A first round finds what lies across the edge.
            for (int step = wraps ? -height : 0; step < height; step++) {
                context.workers().checkCancelled();
                int y = direction > 0 ? step : height - 1 - step;
                int at = Math.floorMod(y, height) * context.width() + left;
                for (int x = 0; x < lastInside.length; x++, at++) {
                    lastInside[x] = cover[at] > threshold ? y : lastInside[x];
                    int offset = lastInside[x] == NONE ? NONE : lastInside[x] - y;
                    if (direction > 0 || offset < Math.abs(offsets[at])) {
                        offsets[at] = offset;
                    }
                }
            }
        }
    }

    /** One thread's search along rows. Each column's squared distance is a parabola in x, and the lowest one wins. */
    private static final class RowSearch {
        private final int[] offsets;
        private final Size size;
        private final int margin;
        private final int[] columns;

        /** For each of {@link #columns}: its parabola at x = 0, and the first x at which it is the lowest. */
        private final long[] intercepts;

        private final long[] starts;
        private final int[] sources;

        RowSearch(int[] offsets, boolean wraps, Size size) {
            this.offsets = offsets;
            this.size = size;
            margin = wraps ? size.width() / 2 : 0;
            columns = new int[size.width() + 2 * margin];
            intercepts = new long[columns.length];
            starts = new long[columns.length];
            sources = new int[size.width()];
        }

        /** The index of each pixel's nearest inside pixel, or its own if the picture has none. */
        int[] nearest(int y) {
            int width = size.width();
            int count = lowestParabolas(y);
            for (int x = 0, i = 0; x < width; x++) {
                while (i + 1 < count && starts[i + 1] <= x) {
                    i++;
                }
                int column = count == 0 ? x : Edge.WRAP.resolve(columns[i], width);
                int row = count == 0 ? y : Edge.WRAP.resolve(y + offsets[y * width + column], size.height());
                sources[x] = row * width + column;
            }
            return sources;
        }

        private int lowestParabolas(int y) {
            int count = 0;
            for (int column = -margin; column < size.width() + margin; column++) {
                long offset = offsets[y * size.width() + Edge.WRAP.resolve(column, size.width())];
                if (offset == NONE) {
                    continue;
                }
                long intercept = offset * offset + (long) column * column;
                long start = Long.MIN_VALUE;
                for (; count > 0; count--) {
                    start = (long) Math.floor(
                                    (intercept - intercepts[count - 1]) / (2.0 * (column - columns[count - 1])))
                            + 1;
                    if (start > starts[count - 1]) {
                        break;
                    }
                }
                columns[count] = column;
                intercepts[count] = intercept;
                starts[count++] = start;
            }
            return count;
        }
    }
}
