package patina.ops.surface;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.filter.Dilation;
import patina.filter.Islands;
import patina.filter.Runs;
import patina.math.Floats;
import patina.texture.Edge;
import patina.texture.Frame;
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
    private final Runs runs;
    private final Islands islands;
    private final Frame frame;

    /** The extremes of the three by three samples around each pixel. */
    private final short[] darkest;

    private final short[] brightest;

    private final @Nullable Sums[] sums;

    IslandMoments(Texture mask, int threshold, Runs runs, Islands islands, int[] pixelCounts, Frame frame) {
        this.mask = mask.plane(0);
        this.threshold = threshold;
        this.runs = runs;
        this.islands = islands;
        this.frame = frame;
        darkest = Dilation.apply(mask, Dilation.Shape.SQUARE, -1, frame).plane(0);
        brightest = Dilation.apply(mask, Dilation.Shape.SQUARE, 1, frame).plane(0);
        sums = new Sums[islands.count()];
        for (int island = 0; island < sums.length; island++) {
            boolean endless = islands.isEndlessAcross(island) || islands.isEndlessDown(island);
            sums[island] = endless || pixelCounts[island] < FEWEST_PIXELS ? null : new Sums();
        }
        int[] firstNeighbour = new int[frame.width()];
        int[] lastNeighbour = new int[frame.width()];
        for (int y = 0; y < frame.height(); y++) {
            frame.workers().checkCancelled();
            for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                addRun(run);
            }
            addRims(y, firstNeighbour, lastNeighbour);
        }
    }

    /** Nothing for an island that is tiny or endless, or whose centre lies outside it, as a ring's does. */
    Optional<Shape> of(int island) {
        return Optional.ofNullable(sums[island]).map(Sums::shape).filter(shape -> {
            int x = Math.floorMod((int) Math.floor(shape.x()), frame.width());
            int y = Math.floorMod((int) Math.floor(shape.y()), frame.height());
            return shape.area() >= 1 && mask[y * frame.width() + x] > threshold && islands.of(runs.at(x, y)) == island;
        });
    }

    /** Adds a run as if it were solid, and then takes away what its pixels on the outline leave uncovered. */
    private void addRun(int run) {
        Sums island = sums[islands.of(run)];
        if (island == null) {
            return;
        }
        int start = runs.row(run) * frame.width() + runs.start(run);
        int length = runs.end(run) - runs.start(run);
        island.add(islands.left(run) + (length - 1) / 2.0, islands.top(run), length);
        island.xx += length * ((double) length * length - 1) / 12;
        for (int i = 0; i < length; i++) {
            if (darkest[start + i] <= threshold) {
                island.add(islands.left(run) + i, islands.top(run), coverage(start + i) - 1);
            }
        }
    }

    /** Adds the pixels of a row that lie just outside the islands. Two islands that touch one get half each. */
    private void addRims(int y, int[] firstNeighbour, int[] lastNeighbour) {
        int width = frame.width();
        Arrays.fill(firstNeighbour, NO_RUN);
        for (int offset = -1; offset <= 1; offset++) {
            int row = Math.floorMod(y + offset, frame.height());
            int own = runs.first(y);
            for (int run = runs.first(row); run < runs.first(row + 1); run++) {
                for (int x = runs.start(run) - 1; x <= runs.end(run); x++) {
                    while (own < runs.first(y + 1) && runs.end(own) <= x) {
                        own++;
                    }
                    int column = Edge.WRAP.resolve(x, width);
                    if (own < runs.first(y + 1) && runs.start(own) <= x) {
                        x = runs.end(own) - 1;
                    } else if (firstNeighbour[column] == NO_RUN) {
                        firstNeighbour[column] = run;
                        lastNeighbour[column] = run;
                    } else if (islands.of(run) != islands.of(firstNeighbour[column])) {
                        lastNeighbour[column] = run;
                    }
                }
            }
        }
        for (int x = 0; x < width; x++) {
            if (firstNeighbour[x] != NO_RUN && mask[y * width + x] <= threshold) {
                float half = coverage(y * width + x) / 2;
                addBeside(firstNeighbour[x], x, y, half);
                addBeside(lastNeighbour[x], x, y, half);
            }
        }
    }

    private void addBeside(int run, int x, int y, float share) {
        Sums island = sums[islands.of(run)];
        if (island != null && share > 0) {
            int right = Math.floorMod(x - runs.start(run) + 1, frame.width()) - 1;
            int down = Math.floorMod(y - runs.row(run) + 1, frame.height()) - 1;
            island.add(islands.left(run) + right, islands.top(run) + down, share);
        }
    }

    /**
     * For a pixel on an outline. On a gentle slope the outline lies at the threshold; on an anti-aliased edge it lies
     * halfway between the two sides.
     */
    private float coverage(int at) {
        float contrast = brightest[at] - darkest[at];
        float outline = Floats.lerp(threshold, (brightest[at] + darkest[at]) / 2f, contrast * Samples.STEP);
        return Floats.saturate(0.5f + (mask[at] - outline) / contrast);
    }
}
