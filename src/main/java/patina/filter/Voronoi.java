package patina.filter;

import java.util.stream.IntStream;
import patina.math.Floats;
import patina.texture.Frame;
import patina.texture.Size;

/**
 * The cells around {@link CellSites}. Each cell knows its neighbours, so a row is painted by walking from cell to cell
 * and a pixel looks at about six sides.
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

    /** Pixels in the shorter side of a square: the unit of distances to a border. */
    private final float unit;

    private final float scaleX;
    private final float scaleY;

    public Voronoi(CellSites sites, Metric metric, Frame frame) {
        this.sites = sites;
        this.metric = metric;
        size = frame.size();
        float width = (float) size.width() / sites.columns();
        float height = (float) size.height() / sites.rows();
        unit = Math.min(width, height);
        scaleX = width / unit;
        scaleY = height / unit;
        cells = new Cell[sites.columns() * sites.rows()];
        float[] xs = new float[cells.length];
        float[] ys = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            xs[i] = sites.x(i);
            ys[i] = sites.y(i);
        }
        frame.workers().forEach(cells.length, 64, () -> {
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
        private Cell cell = cells[0];
        private int column;
        private int row;
        private int index;
        private double v;
        private float x;
        private float y;
        private float border;

        public void startRow(int pixelY) {
            v = (pixelY + 0.5) * sites.rows() / size.height();
            enter(0, (int) v);
        }

        public void moveTo(int pixelX) {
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

        /** The cell beyond the nearest border. */
        public int neighbour() {
            int place = nearestPlace();
            return sites.index(column + CellOutline.across(place), row + CellOutline.down(place));
        }

        /** The part of the pixel, up to a half, that lies in the neighbour. */
        public float spill() {
            return 0.5f - border * unit;
        }

        /** To the cell's point, in squares. */
        public float distance() {
            return norm(x, y);
        }

        /** To the border, in shorter sides of a square. Roundness in 0..1 cuts the corners, which become negative. */
        public float border(float roundness) {
            float radius = 1.5f * roundness * cell.inradius();
            if (roundness == 0 || border >= radius) {
                return border;
            }
            // The 4-norm of how far inside the radius each side is cuts corners and all but spares the sides.
            float sum = 0;
            for (int i = 0; i < cell.sides().length; i += 3) {
                float within = radius - side(i);
                float positive = (within + Math.abs(within)) / 2;
                sum += positive * positive * positive * positive;
            }
            return radius - (float) Math.sqrt(Math.sqrt(sum));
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
            float least = Float.MAX_VALUE;
            for (int i = 0; i < cell.sides().length; i += 3) {
                float side = side(i);
                if (side < least) {
                    least = side;
                }
            }
            border = least;
        }

        private int nearestPlace() {
            int i = 0;
            while (side(3 * i) > border) {
                i++;
            }
            return cell.places()[i];
        }

        private float side(int at) {
            float[] sides = cell.sides();
            return metric == Metric.EUCLIDEAN
                    ? sides[at + 2] - sides[at] * x - sides[at + 1] * y
                    : (norm(x - sides[at], y - sides[at + 1]) - norm(x, y)) / 2;
        }

        private float norm(float dx, float dy) {
            if (metric == Metric.EUCLIDEAN) {
                return Floats.length(dx, dy);
            }
            float ax = Math.abs(dx);
            float ay = Math.abs(dy);
            return metric == Metric.MANHATTAN ? ax + ay : ax > ay ? ax : ay;
        }
    }
}
