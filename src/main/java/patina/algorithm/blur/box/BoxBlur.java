package patina.algorithm.blur.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.texture.Axes;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * Applies a box blur one or more times on both axes, at a cost that hardly depends on the radius.
 *
 * <p>Rows stream from the source through the {@link ColumnPasses}, then the {@link RowPasses}, into the target, so the
 * picture crosses memory once however many passes there are. Sums are exact integers: nothing drifts, and the result
 * does not depend on how the work is divided. Only when the rows under the boxes would take too much memory are the
 * columns done first, in narrow strips, and kept until the rows are done.
 */
public final class BoxBlur {
    /** How many levels one thread may keep under its boxes. */
    private static final int WINDOW_BUDGET = 1 << 23;

    private static final int STRIP_COLUMNS = 128;

    /** Each band reads the boxes' reach again above and below it, so bands beyond those needed are kept this tall. */
    private static final int BAND_REACHES = 64;

    private static final int MOST_BANDS_PER_THREAD = 4;

    private final BlurSource source;
    private final Box across;
    private final Box down;
    private final FixedPointSource levels;
    private final BlurTarget target;

    private BoxBlur(BlurSource source, Axes<Box> boxes) {
        this.source = source;
        across = boxes.x();
        down = boxes.y();
        levels = new FixedPointSource(source, Math.max(across.span(), down.span()));
        target = new BlurTarget(source);
    }

    /** A Gaussian blur of a tile, weighted by alpha. Sigma is in pixels. */
    public static Texture gaussian(Texture texture, float sigma, Workers workers) {
        return apply(new BlurSource(texture, BlurOptions.TILE, workers), Axes.both(Box.gaussian(sigma, 3)));
    }

    public static Texture apply(BlurSource source, Axes<Box> boxes) {
        return apply(source, boxes, WINDOW_BUDGET);
    }

    static Texture apply(BlurSource source, Axes<Box> boxes, int windowBudget) {
        BoxBlur blur = new BoxBlur(source, boxes);
        boolean still = boxes.x().radius() == 0 && boxes.y().radius() == 0;
        List<int[]> groups = new ArrayList<>();
        for (int[] planes : blur.groups()) {
            if (still || IntStream.of(planes).allMatch(source::isFlat)) {
                blur.target.copy(planes);
            } else {
                groups.add(planes);
            }
        }
        if (!groups.isEmpty()) {
            long window = (long) blur.down.passes() * blur.down.span() * source.width() * groups.get(0).length;
            if (window <= windowBudget) {
                blur.stream(groups);
            } else {
                groups.forEach(blur::columnsThenRows);
            }
        }
        return blur.target.texture();
    }

    /** The sets of planes that must be finished together. */
    private List<int[]> groups() {
        IntStream planes = IntStream.range(0, source.channels().count());
        return source.isWeighted()
                ? List.of(planes.toArray())
                : planes.mapToObj(plane -> new int[] {plane}).toList();
    }

    private void stream(List<int[]> groups) {
        int bands = bands(groups.size());
        source.workers().forEach(groups.size() * bands, 1, () -> {
            RowPasses rows = new RowPasses(levels, across, target);
            ColumnPasses[] columns = new ColumnPasses[groups.get(0).length];
            Arrays.setAll(columns, i -> new ColumnPasses(source.workers(), down, source.width()));
            return task -> {
                int band = task % bands;
                int height = source.height();
                streamBand(groups.get(task / bands), band * height / bands, (band + 1) * height / bands, columns, rows);
            };
        });
    }

    private void streamBand(int[] planes, int top, int bottom, ColumnPasses[] columns, RowPasses rows) {
        for (int i = 0; i < planes.length; i++) {
            levels.start(columns[i], planes[i], 0, top);
        }
        RowPasses.Feed feed = (plane, row, to) -> columns[plane - planes[0]].next(row, to);
        for (int y = top; y < bottom; y++) {
            rows.finish(planes, y, feed);
        }
    }

    /** Enough bands for every thread to get an equal share, and a few more if they are cheap. */
    private int bands(int groups) {
        int threads = source.workers().threads();
        int needed = 1;
        while (needed * groups % threads != 0) {
            needed++;
        }
        int affordable = source.height() / (needed * BAND_REACHES * down.reach());
        return Math.min(source.height(), needed * Math.max(1, Math.min(affordable, MOST_BANDS_PER_THREAD)));
    }

    private void columnsThenRows(int[] planes) {
        int width = source.width();
        int[][][] between = new int[planes.length][source.height()][];
        source.workers().forEach(source.height(), y -> {
            for (int[][] plane : between) {
                plane[y] = new int[width];
            }
        });
        int columns =
                Math.min(width, Math.max(16, Math.min(STRIP_COLUMNS, WINDOW_BUDGET / (down.passes() * down.span()))));
        int strips = (width + columns - 1) / columns;
        source.workers().forEach(planes.length * strips, 1, () -> {
            ColumnPasses passes = new ColumnPasses(source.workers(), down, columns);
            return task -> {
                // The last strip overlaps the one before it, and both write the same levels there.
                int left = Math.min(task % strips * columns, width - columns);
                levels.start(passes, planes[task / strips], left, 0);
                for (int[] row : between[task / strips]) {
                    passes.next(row, left);
                }
            };
        });
        source.context().forEachRow(() -> {
            RowPasses rows = new RowPasses(levels, across, target);
            return y -> rows.finish(
                    planes, y, (plane, row, to) -> System.arraycopy(between[plane - planes[0]][y], 0, row, to, width));
        });
    }
}
