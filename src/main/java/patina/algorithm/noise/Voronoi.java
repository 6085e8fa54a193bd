package patina.algorithm.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Size;

/**
 * Computes the Voronoi cells around {@link CellSites}. Each cell knows its neighbours, so a row is painted by walking
 * from cell to cell, in runs of pixels over which the distance to the border changes linearly.
 */
public final class Voronoi {
    public enum Metric {
        EUCLIDEAN,
        MANHATTAN,
        CHEBYSHEV
    }

    /**
     * @param places where the neighbours' squares lie in the block around this one
     * @param sides three numbers for each neighbour. Euclidean: a, b and c, so that the side is c - ax - by away.
     *     Otherwise: the neighbour's point, as seen from this one, and a little less than its distance.
     * @param searchOrder not Euclidean: where each neighbour's numbers start, with the nearest first
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Cell(float x, float y, float inradius, int[] places, float[] sides, int[] searchOrder) {}

    /** With other metrics than Euclid's, sides are not straight, so every point within two squares is tried. */
    private static final int[] NEARBY = IntStream.range(0, CellOutline.SPAN * CellOutline.SPAN)
            .filter(place -> Math.abs(CellOutline.across(place)) <= 2 && Math.abs(CellOutline.down(place)) <= 2)
            .filter(place -> CellOutline.across(place) != 0 || CellOutline.down(place) != 0)
            .toArray();

    private static final float ON_THE_SIDE = 1e-4f;
    private static final int MAX_STEPS = 8;
    private static final int INDEX_BITS = 127;
    private static final int[] NO_ORDER = {};

    private final CellSites sites;
    private final Metric metric;
    private final Size size;
    private final Cell[] cells;

    /** 0, 1, 2 and so on: a loop that converts its own index is not vectorised. */
    private final float[] pixels;

    /** Pixels in the shorter side of a square: the unit of distances to a border. */
    private final float unit;

    private final float scaleX;
    private final float scaleY;

    public Voronoi(CellSites sites, Metric metric, RenderContext context) {
        this.sites = sites;
        this.metric = metric;
        size = context.size();
        float width = (float) size.width() / sites.columns();
        float height = (float) size.height() / sites.rows();
        unit = Math.min(width, height);
        scaleX = width / unit;
        scaleY = height / unit;
        pixels = new float[size.width()];
        RowMath.count(pixels, 0, 1);
        cells = new Cell[sites.columns() * sites.rows()];
        float[] xs = new float[cells.length];
        float[] ys = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            xs[i] = sites.x(i);
            ys[i] = sites.y(i);
        }
        context.workers().forEach(cells.length, 64, () -> {
            CellOutline outline = new CellOutline();
            return index -> cells[index] = build(index, xs, ys, outline);
        });
    }

    private Cell build(int index, float[] xs, float[] ys, CellOutline outline) {
        float[] dx = new float[CellOutline.SPAN * CellOutline.SPAN];
        float[] dy = new float[dx.length];
        int column = index % sites.columns();
        int row = index / sites.columns();
        for (int down = -CellOutline.REACH, place = 0; down <= CellOutline.REACH; down++) {
            int rowStart = sites.index(0, row + down);
            for (int across = -CellOutline.REACH; across <= CellOutline.REACH; across++, place++) {
                int other = rowStart + sites.index(column + across, 0);
                dx[place] = across + xs[other] - xs[index];
                dy[place] = down + ys[other] - ys[index];
            }
        }
        boolean straight = metric == Metric.EUCLIDEAN;
        int[] places = straight ? outline.neighbours(dx, dy) : NEARBY;
        float[] sides = new float[3 * places.length];
        for (int i = 0; i < places.length; i++) {
            float x = dx[places[i]];
            float y = dy[places[i]];
            float slope = straight ? Floats.length(x / scaleX, y / scaleY) : 1;
            sides[3 * i] = x / slope;
            sides[3 * i + 1] = y / slope;
            sides[3 * i + 2] = straight ? (x * x + y * y) / 2 / slope : norm(x, y) - ON_THE_SIDE;
        }
        return straight
                ? new Cell(xs[index], ys[index], outline.inradius(scaleX, scaleY), places, sides, NO_ORDER)
                : new Cell(xs[index], ys[index], 0.4f, places, sides, nearestFirst(sides));
    }

    /** Sorts by the distances' bits, of which the lowest are given over to the index. */
    private static int[] nearestFirst(float[] points) {
        int[] order = new int[points.length / 3];
        Arrays.setAll(order, i -> (Floats.rank(points[3 * i + 2]) & ~INDEX_BITS) | (3 * i));
        Arrays.sort(order);
        Arrays.setAll(order, i -> order[i] & INDEX_BITS);
        return order;
    }

    private float norm(float dx, float dy) {
        return Float.intBitsToFloat(normBits(dx, dy));
    }

    /** Floats above 0 are in the same order as their bits, and the greater of two integers takes no branch. */
    private int normBits(float dx, float dy) {
        return metric == Metric.MANHATTAN
                ? Float.floatToRawIntBits(Math.abs(dx) + Math.abs(dy))
                : Math.max(Float.floatToRawIntBits(Math.abs(dx)), Float.floatToRawIntBits(Math.abs(dy)));
    }

    /** Follows one row of pixels from left to right. Each thread needs its own. */
    public final class Walker {
        private final double step = (double) sites.columns() / size.width();
        private final float[] sums = new float[size.width()];

        /** For each of the cell's sides, at the same index as its numbers, how far the pixel lies inside it. */
        private final float[] depths = new float[3 * CellOutline.SPAN * CellOutline.SPAN];

        private Cell cell = cells[0];
        private int column;
        private int row;
        private int index;
        private double v;
        private float x;
        private float y;
        private float border;
        private int nearest;
        private int searched;
        private int pixel;

        public void startRow(int pixelY) {
            v = (pixelY + 0.5) * sites.rows() / size.height();
            enter(0, (int) v);
        }

        public void moveTo(int pixelX) {
            pixel = pixelX;
            double u = (pixelX + 0.5) * step;
            measure(u);
            if (border < -ON_THE_SIDE) {
                enter((int) u, (int) v);
                measure(u);
                for (int i = 0; i < MAX_STEPS && border < -ON_THE_SIDE; i++) {
                    int place = nearestPlace();
                    enter(column + CellOutline.across(place), row + CellOutline.down(place));
                    measure(u);
                }
            }
        }

        /** The {@link CellSites#index} of the pixel's cell. */
        public int cell() {
            return index;
        }

        /** How far the pixel lies to the right of its cell's point. */
        float pixelsRight() {
            return x * scaleX * unit;
        }

        float pixelsDown() {
            return y * scaleY * unit;
        }

        /** The cell beyond the nearest border. */
        public int neighbour() {
            int place = nearestPlace();
            return sites.index(column + CellOutline.across(place), row + CellOutline.down(place));
        }

        /** The part of the pixel, up to a half, that lies in the neighbour. */
        public float spill() {
            return 0.5f - border * unit;
        }

        /** The pixel before which, from this one on, the same side stays nearest and nothing spills. */
        public int runEnd() {
            if (metric != Metric.EUCLIDEAN || spill() > 0) {
                return pixel + 1;
            }
            float[] sides = cell.sides();
            float fall = sides[nearest];
            int ahead = Float.floatToRawIntBits(fall > 0 ? (border - 0.5f / unit) / fall : CellOutline.SPAN);
            for (int i = 0; i < sides.length; i += 3) {
                // A side that does not gain on the nearest gets the greatest bits of all, with no branch.
                float gain = sides[i] - fall;
                int meeting =
                        Float.floatToRawIntBits((depths[i] - border) / gain) | Float.floatToRawIntBits(gain) >> 31;
                ahead = Math.min(ahead, meeting & Integer.MAX_VALUE);
            }
            return Math.min(size.width(), (int) (pixel + 1 + Float.intBitsToFloat(Math.max(0, ahead)) / step));
        }

        /**
         * Writes the run's distances.
         *
         * @param roundness in 0..1, cuts the corners, whose borders become negative
         * @param squares of the distances to the cell's point, in sides of the grid's squares
         * @param borders the distances to the border, in shorter sides of a square
         */
        public void distances(int end, float roundness, float[] squares, float[] borders) {
            if (metric != Metric.EUCLIDEAN) {
                squares[pixel] = norm(x, y) * norm(x, y);
                borders[pixel] = border;
            } else {
                float rate = (float) step;
                float fall = cell.sides()[nearest] * rate;
                float gone = 0;
                for (int i = pixel; i < end; i++, gone++) {
                    float dx = x + gone * rate;
                    squares[i] = dx * dx + y * y;
                    borders[i] = border - gone * fall;
                }
            }
            if (roundness > 0) {
                round(end, 1.5f * roundness * cell.inradius(), borders);
            }
        }

        /** The 4-norm of how far within the radius each side comes cuts the corners and all but spares the sides. */
        private void round(int end, float radius, float[] borders) {
            for (int side = 0; side < cell.sides().length; side += 3) {
                float within = radius - side(side);
                float rise = cell.sides()[side] * (float) step;
                if (within > 0 || within + (end - 1 - pixel) * rise > 0) {
                    addFourthPowers(pixel, end, within, rise);
                }
            }
            for (int i = pixel; i < end; i++) {
                if (sums[i] > 0) {
                    borders[i] = radius - (float) Math.sqrt((float) Math.sqrt(sums[i]));
                    sums[i] = 0;
                }
            }
        }

        private void addFourthPowers(int from, int end, float first, float rise) {
            float start = from;
            for (int i = from; i < end; i++) {
                float half = (first + (pixels[i] - start) * rise) * 0.5f;
                float positive = half + Math.abs(half);
                float square = positive * positive;
                sums[i] += square * square;
            }
        }

        private void enter(int newColumn, int newRow) {
            column = newColumn;
            row = newRow;
            index = sites.index(column, row);
            cell = cells[index];
            y = (float) (v - row) - cell.y();
        }

        private void measure(double u) {
            x = (float) (u - column) - cell.x();
            if (metric == Metric.EUCLIDEAN) {
                measureStraight(cell.sides());
            } else {
                measureBent(cell.sides());
            }
        }

        /** Which side is nearest is hard to predict, so it is found with no branch, by the floats' bits. */
        private void measureStraight(float[] sides) {
            int least = Integer.MAX_VALUE;
            int found = 0;
            for (int i = 0; i < sides.length; i += 3) {
                float depth = sides[i + 2] - sides[i] * x - sides[i + 1] * y;
                depths[i] = depth;
                int rank = Floats.rank(depth);
                found = Math.max(found, i & (int) (((long) rank - least) >> 32));
                least = Math.min(least, rank);
            }
            nearest = found;
            border = depths[found];
        }

        /**
         * Stops at the points that are too far from the cell's own to be the nearest. Few pixels need to know which
         * that is, so finding it is left to {@link #nearestPlace}.
         */
        private void measureBent(float[] points) {
            float own = norm(x, y);
            int least = Float.floatToRawIntBits(Float.MAX_VALUE);
            int[] order = cell.searchOrder();
            int i = 0;
            for (; i < order.length && points[order[i] + 2] - own < Float.intBitsToFloat(least); i++) {
                least = Math.min(least, normBits(x - points[order[i]], y - points[order[i] + 1]));
            }
            searched = i;
            border = (Float.intBitsToFloat(least) - own) / 2;
        }

        private int nearestPlace() {
            if (metric != Metric.EUCLIDEAN) {
                nearest = Integer.MAX_VALUE;
                for (int i = 0; i < searched; i++) {
                    int at = cell.searchOrder()[i];
                    nearest = side(at) == border ? Math.min(nearest, at) : nearest;
                }
            }
            return cell.places()[nearest / 3];
        }

        private float side(int at) {
            float[] sides = cell.sides();
            return metric == Metric.EUCLIDEAN ? depths[at] : (norm(x - sides[at], y - sides[at + 1]) - norm(x, y)) / 2;
        }
    }
}
