package patina.algorithm.island;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Measures islands. A pixel on an outline counts by the share of it that the island covers, so the results are accurate
 * to a small part of a pixel and hardly depend on the texture's size.
 */
final class IslandMoments {
    /**
     * In pixels. The centre of an island that crosses a seam may lie beyond the tile.
     *
     * @param length that of a bar which spreads as far as the island does in its longest direction
     */
    record Shape(double x, double y, double area, double length) {}

    /** Sums over an island's pixels, each weighted by its coverage. */
    private static final class Sums {
        double weight;
        double x;
        double y;
        double xx;
        double xy;
        double yy;

        void add(double atX, double atY, double share) {
            weight += share;
            x += share * atX;
            y += share * atY;
            xx += share * atX * atX;
            xy += share * atX * atY;
            yy += share * atY * atY;
        }

        Shape shape() {
            double centreX = x / weight;
            double centreY = y / weight;
            double across = xx / weight - centreX * centreX;
            double down = yy / weight - centreY * centreY;
            double slant = xy / weight - centreX * centreY;
            double largestVariance =
                    (across + down + Math.sqrt((across - down) * (across - down) + 4 * slant * slant)) / 2;
            return new Shape(centreX + 0.5, centreY + 0.5, weight, Math.sqrt(12 * largestVariance));
        }
    }

    /** Islands of fewer pixels do not survive a change of size anyway, and there can be millions of them. */
    private static final int FEWEST_PIXELS = 4;

    private static final int NO_RUN = -1;

    private final short[] mask;
    private final int threshold;
    private final PixelRuns runs;
    private final Islands islands;
    private final RenderContext context;

    private final @Nullable Sums[] sums;

    /** For each column of the row in hand, the runs of up to two islands that touch it from outside. */
    private final int[] firstNeighbour;

    private final int[] lastNeighbour;

    /** The columns that have such a neighbour. */
    private final int[] rim;

    private int rimLength;

    /** Walks along the runs of one row, from left to right. */
    private final class RowCursor {
        private final int end;
        private int run;

        RowCursor(int y) {
            int row = islands.row(y);
            run = runs.first(row);
            end = runs.first(row + 1);
        }

        /** The first column from x on that lies in no run. */
        int gapFrom(int x) {
            while (run < end && runs.end(run) <= x) {
                run++;
            }
            return run < end && runs.start(run) <= x ? runs.end(run) : x;
        }
    }

    IslandMoments(
            Texture mask, int threshold, PixelRuns runs, Islands islands, int[] pixelCounts, RenderContext context) {
        this.mask = mask.plane(0);
        this.threshold = threshold;
        this.runs = runs;
        this.islands = islands;
        this.context = context;
        firstNeighbour = new int[context.width()];
        lastNeighbour = new int[context.width()];
        rim = new int[context.width()];
        Arrays.fill(firstNeighbour, NO_RUN);
        sums = new Sums[islands.count()];
        for (int island = 0; island < sums.length; island++) {
            boolean endless = islands.isEndlessAcross(island) || islands.isEndlessDown(island);
            sums[island] = endless || pixelCounts[island] < FEWEST_PIXELS ? null : new Sums();
        }
        for (int y = 0; y < context.height(); y++) {
            context.workers().checkCancelled();
            RowCursor above = new RowCursor(y - 1);
            RowCursor below = new RowCursor(y + 1);
            for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                addRun(run, above, below);
            }
            findRim(y);
            addRim(y);
        }
    }

    /** Nothing for an island that is tiny or endless, or whose centre lies outside it, as a ring's does. */
    Optional<Shape> of(int island) {
        return Optional.ofNullable(sums[island]).map(Sums::shape).filter(shape -> {
            int x = Math.floorMod((int) Math.floor(shape.x()), context.width());
            int y = Math.floorMod((int) Math.floor(shape.y()), context.height());
            return shape.area() >= 1
                    && mask[y * context.width() + x] > threshold
                    && islands.of(runs.at(x, y)) == island;
        });
    }

    /** Adds a run as if it were solid, and then takes away what its pixels on the outline leave uncovered. */
    private void addRun(int run, RowCursor above, RowCursor below) {
        Sums island = sums[islands.of(run)];
        if (island == null) {
            return;
        }
        int start = runs.start(run);
        int length = runs.end(run) - runs.start(run);
        island.add(islands.left(run) + (length - 1) / 2.0, islands.top(run), length);
        island.xx += length * ((double) length * length - 1) / 12;
        for (int x = start; x < runs.end(run); x++) {
            // Pixels whose eight neighbours all lie in the island are skipped.
            int firstGap = Math.min(runs.end(run), Math.min(above.gapFrom(x - 1), below.gapFrom(x - 1)));
            x = x == start ? x : Math.max(x, firstGap - 1);
            island.add(islands.left(run) + x - start, islands.top(run), coverage(x, runs.row(run)) - 1);
        }
    }

    /** Finds the pixels of a row that lie just outside the islands. */
    private void findRim(int y) {
        rimLength = 0;
        for (int offset = -1; offset <= 1; offset++) {
            int row = islands.row(y + offset);
            RowCursor own = new RowCursor(y);
            for (int run = runs.first(row); run < runs.first(row + 1); run++) {
                for (int x = runs.start(run) - 1; x <= runs.end(run); x++) {
                    x = own.gapFrom(x);
                    if (x <= runs.end(run)) {
                        noteNeighbour(islands.column(x), run);
                    }
                }
            }
        }
    }

    private void noteNeighbour(int x, int run) {
        if (firstNeighbour[x] == NO_RUN) {
            firstNeighbour[x] = run;
            lastNeighbour[x] = run;
            rim[rimLength++] = x;
        } else if (islands.of(run) != islands.of(firstNeighbour[x])) {
            lastNeighbour[x] = run;
        }
    }

    /** Two islands that touch one pixel get half of it each. */
    private void addRim(int y) {
        for (int i = 0; i < rimLength; i++) {
            int x = rim[i];
            if (mask[y * context.width() + x] <= threshold) {
                float half = coverage(x, y) / 2;
                addBeside(firstNeighbour[x], x, y, half);
                addBeside(lastNeighbour[x], x, y, half);
            }
            firstNeighbour[x] = NO_RUN;
        }
    }

    private void addBeside(int run, int x, int y, float share) {
        Sums island = sums[islands.of(run)];
        if (island != null && share > 0) {
            int right = Math.floorMod(x - runs.start(run) + 1, context.width()) - 1;
            int down = Math.floorMod(y - runs.row(run) + 1, context.height()) - 1;
            island.add(islands.left(run) + right, islands.top(run) + down, share);
        }
    }

    /**
     * The share of a pixel in or beside an island that it covers. On a gentle slope the outline lies at the
     * threshold; on an anti-aliased edge it lies halfway between the two sides.
     */
    private float coverage(int x, int y) {
        int width = context.width();
        int left = islands.column(x - 1);
        int right = islands.column(x + 1);
        int darkest = Samples.ONE;
        int brightest = 0;
        for (int offset = -1; offset <= 1; offset++) {
            int row = islands.row(y + offset) * width;
            darkest = Math.min(Math.min(darkest, mask[row + x]), Math.min(mask[row + left], mask[row + right]));
            brightest = Math.max(Math.max(brightest, mask[row + x]), Math.max(mask[row + left], mask[row + right]));
        }
        if (darkest > threshold) {
            return 1;
        }
        float contrast = brightest - darkest;
        float outline = Floats.lerp(threshold, (brightest + darkest) / 2f, contrast * Samples.STEP);
        return Floats.saturate(0.5f + (mask[y * width + x] - outline) / contrast);
    }
}
