package patina.algorithm.photo;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import patina.math.Floats;
import patina.texture.AreaAverage;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * Chooses which part of a picture covers its seam, and the two paths along which that patch is cut out. The paths run
 * where the picture and the patch differ least, and end where they start, so that the other axis still tiles.
 */
final class SeamCut {
    /** The search runs on a grid of at most this side, so that all larger sizes get the same cut. */
    private static final int GRID = 256;

    /** How many columns a path may move from one line to the next. */
    private static final int STEEPEST = 2;

    /** A difference hides among edges that are stronger than this. */
    private static final float FAINT_EDGE = 0.1f;

    /** What a step aside costs, which keeps a path straight where nothing else matters. */
    private static final float DETOUR = 0.01f;

    /** How much worse a patch from the picture's edge counts than one from its middle. */
    private static final float OFF_CENTRE = 0.3f;

    /** By plane, line and column. Lines cross the seam. */
    private final float[][][] planes;

    private final int lines;
    private final int columns;
    private final int shift;
    private final int[] nearPath;
    private final int[] farPath;

    /** {@code width} is how far from each edge a path may run, as a share of the side. */
    SeamCut(Texture guide, boolean across, float width, RenderContext context) {
        RenderContext grid =
                context.resized(new Size(Math.min(GRID, context.width()), Math.min(GRID, context.height())));
        Texture small = AreaAverage.resize(guide, grid);
        lines = across ? grid.height() : grid.width();
        columns = across ? grid.width() : grid.height();
        planes = new float[small.channels().count()][lines][columns];
        context.workers().forEach(lines, line -> {
            for (int plane = 0; plane < planes.length; plane++) {
                for (int column = 0; column < columns; column++) {
                    int at = across ? line * columns + column : column * lines + line;
                    planes[plane][line][column] = Samples.toFloat(small.plane(plane)[at]);
                }
            }
        });
        int band = Math.max(1, (int) (width * columns));
        shift = bestShift(band, context.workers());
        nearPath = cheapestLoop(costs(band, false, context.workers()), context.workers());
        farPath = cheapestLoop(costs(band, true, context.workers()), context.workers());
    }

    /** How much further on the patch is taken from, as a share of the side. */
    float shift() {
        return (float) shift / columns;
    }

    /** How far from the first or the far edge the cut lies at a place along the seam. Both are shares of a side. */
    float depth(boolean far, float along) {
        int[] path = far ? farPath : nearPath;
        float place = along * lines - 0.5f;
        int line = Floats.floor(place);
        float column = Floats.lerp(path[Math.floorMod(line, lines)], path[(line + 1) % lines], place - line);
        return (column + 0.5f) / columns;
    }

    /** The shift at which the patch is most like the edges, which keeps rows of bricks in step. */
    private int bestShift(int band, Workers workers) {
        double[] errors = new double[Math.max(1, columns - 2 * band + 1)];
        workers.forEach(errors.length, i -> {
            double sum = 0;
            for (float[][] plane : planes) {
                for (float[] line : plane) {
                    sum += squaredDifference(line, 0, band + i, band)
                            + squaredDifference(line, columns - band, i, band);
                }
            }
            errors[i] = (sum + 1e-6) * (1 + OFF_CENTRE * Math.abs(2.0 * (band + i) / columns - 1));
        });
        return band + cheapest(errors);
    }

    private static int cheapest(double[] costs) {
        return IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElseThrow();
    }

    private static float squaredDifference(float[] line, int first, int second, int count) {
        float sum = 0;
        for (int i = 0; i < count && second + i < line.length; i++) {
            float difference = line[first + i] - line[second + i];
            sum += difference * difference;
        }
        return sum;
    }

    /** How visible a cut would be, by line and by distance from the edge. */
    private float[][] costs(int band, boolean far, Workers workers) {
        float[][] costs = new float[lines][band];
        workers.forEach(lines, line -> {
            for (int depth = 0; depth < band; depth++) {
                int own = far ? columns - 1 - depth : depth;
                int patch = (own + shift) % columns;
                float difference = 0;
                float edges = 0;
                for (float[][] plane : planes) {
                    difference += Math.abs(plane[line][own] - plane[line][patch]);
                    edges += FAINT_EDGE + contrast(plane[line], own) + contrast(plane[line], patch);
                }
                costs[line][depth] = difference / edges;
            }
        });
        return costs;
    }

    private static float contrast(float[] line, int column) {
        return Math.abs(line[Math.min(column + 1, line.length - 1)] - line[Math.max(column - 1, 0)]);
    }

    /** The cheapest path with free ends is most reliable in its middle, so the loop is tied to that point. */
    private int[] cheapestLoop(float[][] costs, Workers workers) {
        int[] free = cheapestPath(costs, 0, OptionalInt.empty(), workers);
        return cheapestPath(costs, lines / 2, OptionalInt.of(free[lines / 2]), workers);
    }

    /** The column on each line of a path that goes once round, from the line {@code first} back to it. */
    private int[] cheapestPath(float[][] costs, int first, OptionalInt ends, Workers workers) {
        int band = costs[0].length;
        int[][] previous = new int[lines][band];
        double[] totals = new double[band];
        Arrays.setAll(totals, column -> ends.orElse(column) == column ? 0 : Double.POSITIVE_INFINITY);
        for (int step = 1; step <= lines; step++) {
            workers.checkCancelled();
            int line = (first + step) % lines;
            advance(totals, costs[line], previous[line]);
        }
        int column = ends.orElseGet(() -> cheapest(totals));
        int[] path = new int[lines];
        for (int step = lines; step > 0; step--) {
            int line = (first + step) % lines;
            path[line] = column;
            column = previous[line][column];
        }
        return path;
    }

    /** Extends the cheapest path to each column by one line. A step aside pays for the columns that it crosses. */
    private static void advance(double[] totals, float[] costs, int[] previous) {
        double[] before = totals.clone();
        for (int column = 0; column < totals.length; column++) {
            totals[column] = before[column] + costs[column];
            previous[column] = column;
            for (int side = -1; side <= 1; side += 2) {
                double crossed = costs[column];
                for (int from = column + side;
                        from >= 0 && from < totals.length && Math.abs(from - column) <= STEEPEST;
                        from += side) {
                    crossed += DETOUR + costs[from] / 2;
                    if (before[from] + crossed < totals[column]) {
                        totals[column] = before[from] + crossed;
                        previous[column] = from;
                    }
                }
            }
        }
    }
}
