package patina.algorithm.noise;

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
     *     Otherwise: the neighbour's point, as seen from this one, and nothing.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Cell(float x, float y, float inradius, int[] places, float[] sides) {}

    /** With other metrics than Euclid's, sides are not straight, so every point within two squares is tried. */
    private static final int[] NEARBY = IntStream.range(0, CellOutline.SPAN * CellOutline.SPAN)
            .filter(place -> Math.abs(CellOutline.across(place)) <= 2 && Math.abs(CellOutline.down(place)) <= 2)
            .filter(place -> CellOutline.across(place) != 0 || CellOutline.down(place) != 0)
            .toArray();

    private static final float ON_THE_SIDE = 1e-4f;
    private static final int MAX_STEPS = 8;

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
        for (int place = 0; place < dx.length; place++) {
            int other = sites.index(column + CellOutline.across(place), row + CellOutline.down(place));
            dx[place] = CellOutline.across(place) + xs[other] - xs[index];
            dy[place] = CellOutline.down(place) + ys[other] - ys[index];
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
            sides[3 * i + 2] = (x * x + y * y) / 2 / slope;
        }
        return new Cell(xs[index], ys[index], straight ? outline.inradius(scaleX, scaleY) : 0.4f, places, sides);
    }

    /** Follows one row of pixels from left to right. Each thread needs its own. */
    public final class Walker {
        private final double step = (double) sites.columns() / size.width();
        private final float[] sums = new float[size.width()];
        private Cell cell = cells[0];
        private int column;
        private int row;
        private int index;
        private double v;
        private float x;
        private float y;
        private float border;
        private int nearest;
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
            float ahead = fall > 0 ? (border - 0.5f / unit) / fall : CellOutline.SPAN;
            for (int i = 0; i < sides.length; i += 3) {
                if (sides[i] > fall) {
                    ahead = Math.min(ahead, (side(i) - border) / (sides[i] - fall));
                }
            }
            return (int) Math.min(size.width(), pixel + 1 + Math.max(0, ahead) / step);
        }

        /** Writes the run's distances to the cell's point, in squares. */
        public void distances(int end, float[] distances) {
            if (metric != Metric.EUCLIDEAN) {
                distances[pixel] = norm(x, y);
                return;
            }
            float start = pixel;
            float rate = (float) step;
            float across = x;
            float down = y * y;
            for (int i = pixel; i < end; i++) {
                float dx = across + (pixels[i] - start) * rate;
                distances[i] = (float) Math.sqrt(dx * dx + down);
            }
        }

        /**
         * Writes the run's distances to the border, in shorter sides of a square. Roundness in 0..1 cuts the corners,
         * which become negative.
         */
        public void borders(int end, float roundness, float[] borders) {
            float start = pixel;
            float first = border;
            float fall = cell.sides()[nearest] * (float) step;
            for (int i = pixel; i < end; i++) {
                borders[i] = first - (pixels[i] - start) * fall;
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
            border = Float.MAX_VALUE;
            for (int i = 0; i < cell.sides().length; i += 3) {
                float side = side(i);
                if (side < border) {
                    border = side;
                    nearest = i;
                }
            }
        }

        private int nearestPlace() {
            return cell.places()[nearest / 3];
        }

        private float side(int at) {
            float[] sides = cell.sides();
            return metric == Metric.EUCLIDEAN
                    ? sides[at + 2] - sides[at] * x - sides[at + 1] * y
                    : (norm(x - sides[at], y - sides[at + 1]) - norm(x, y)) / 2;
        }

        private float norm(float dx, float dy) {

            float ax = Math.abs(dx);
            float ay = Math.abs(dy);
            return metric == Metric.MANHATTAN ? ax + ay : ax > ay ? ax : ay;
        }
    }
}
