package patina.algorithm.raster;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import patina.math.Floats;
import patina.texture.RenderContext;

/**
 * Fills an outline with the exact area that it covers of each pixel. A row is cut into slabs at the outline's corners;
 * within a slab the filled parts are trapezia. Only where sides cross, or very many corners share a row, is the area
 * approximate.
 */
public final class Rasteriser {
    /** A side, from its upper end down; the winding is 1 if the outline runs that way and -1 if not. */
    private record Side(double x, double top, double bottom, double slope, int winding) {
        double xAt(double y) {
            return x + slope * (Math.max(top, Math.min(bottom, y)) - top);
        }
    }

    /** In pixels: how far the straight pieces of a curve may stray from it. */
    private static final double FLATNESS = 0.02;

    private static final int FEWEST_SLABS = 4;
    private static final int MOST_SLABS = 64;

    /** How many tiles away a part of the outline may lie and still wrap into view. */
    private static final int WRAP_REACH = 4;

    private final RenderContext context;
    private final int reach;
    private final int windingMask;
    private final Rectangle2D bounds;
    private final List<Side> sides = new ArrayList<>();

    /** The outline is in pixels, and brings its own winding rule. */
    public Rasteriser(Shape outline, boolean wrap, RenderContext context) {
        this.context = context;
        reach = wrap ? WRAP_REACH : 0;
        bounds = outline.getBounds2D();
        PathIterator pieces = outline.getPathIterator(null, FLATNESS);
        windingMask = pieces.getWindingRule() == PathIterator.WIND_EVEN_ODD ? 1 : -1;
        int contour = 0;
        double[] start = new double[2];
        double[] last = new double[2];
        double[] next = new double[6];
        for (; !pieces.isDone(); pieces.next()) {
            context.workers().checkCancelled();
            int type = pieces.currentSegment(next);
            addSide(last, type == PathIterator.SEG_LINETO ? next : start);
            if (type == PathIterator.SEG_MOVETO) {
                dropIfOutOfReach(sides.subList(contour, sides.size()));
                contour = sides.size();
                System.arraycopy(next, 0, start, 0, 2);
            }
            System.arraycopy(type == PathIterator.SEG_LINETO ? next : start, 0, last, 0, 2);
        }
        addSide(last, start);
    }

    /** Each thread needs its own. */
    public RenderContext.GreyPainter painter() {
        double[] changes = new double[context.width() + 2];
        return (y, row) -> {
            Arrays.fill(changes, 0);
            for (int tile = -reach; tile <= reach; tile++) {
                int top = y + tile * context.height();
                if (top + 1 > bounds.getMinY() && top < bounds.getMaxY()) {
                    addRow(top, changes);
                }
            }
            double area = 0;
            for (int x = 0; x < row.length; x++) {
                area += changes[x];
                row[x] = Floats.saturate((float) area);
            }
        };
    }

    /** A long text at a large size is nearly all out of reach, and would fill the heap. */
    private void dropIfOutOfReach(List<Side> contour) {
        double width = context.width();
        double height = context.height();
        if (contour.stream().allMatch(side -> side.bottom() < -reach * height)
                || contour.stream().allMatch(side -> side.top() > (reach + 1) * height)
                || contour.stream().allMatch(side -> Math.max(side.x(), side.xAt(side.bottom())) < -reach * width)
                || contour.stream()
                        .allMatch(side -> Math.min(side.x(), side.xAt(side.bottom())) > (reach + 1) * width)) {
            contour.clear();
        }
    }

    private void addSide(double[] from, double[] to) {
        if (Math.abs(from[1] - to[1]) > 1e-9) {
            double slope = (to[0] - from[0]) / (to[1] - from[1]);
            sides.add(
                    from[1] < to[1]
                            ? new Side(from[0], from[1], to[1], slope, 1)
                            : new Side(to[0], to[1], from[1], slope, -1));
        }
    }

    private void addRow(int top, double[] changes) {
        List<Side> inRow = new ArrayList<>();
        for (Side side : sides) {
            if (side.bottom() > top && side.top() < top + 1) {
                inRow.add(side);
            }
        }
        double[] cuts = cuts(inRow, top);
        List<Side> inSlab = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            context.workers().checkCancelled();
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            inSlab.clear();
            for (Side side : inRow) {
                if (side.top() <= middle && side.bottom() > middle) {
                    inSlab.add(side);
                }
            }
            inSlab.sort(Comparator.comparingDouble(side -> side.xAt(middle)));
            int winding = 0;
            for (Side side : inSlab) {
                int before = (winding & windingMask) == 0 ? 0 : 1;
                winding += side.winding();
                int after = (winding & windingMask) == 0 ? 0 : 1;
                if (after != before) {
                    addEdge(
                            side.xAt(cuts[i - 1]),
                            side.xAt(cuts[i]),
                            (after - before) * (cuts[i] - cuts[i - 1]),
                            changes);
                }
            }
        }
    }

    private static double[] cuts(List<Side> inRow, int top) {
        TreeSet<Double> cuts = new TreeSet<>();
        for (int i = 0; i < inRow.size() && cuts.size() <= MOST_SLABS; i++) {
            cuts.add(Math.max(top, inRow.get(i).top()));
            cuts.add(Math.min(top + 1, inRow.get(i).bottom()));
        }
        int even = cuts.size() > MOST_SLABS ? MOST_SLABS : FEWEST_SLABS;
        for (int i = 0; i <= even; i++) {
            cuts.add(top + (double) i / even);
        }
        return cuts.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Everything to the right of a slab's edge gains {@code height}, in each tile that the outline reaches. */
    private void addEdge(double x0, double x1, double height, double[] changes) {
        int width = context.width();
        for (int tile = -reach; tile <= reach; tile++) {
            int shift = tile * width;
            if (shift < bounds.getMaxX() && shift + width > bounds.getMinX()) {
                addRamp(Math.min(x0, x1) - shift, Math.max(x0, x1) - shift, height, changes);
            }
        }
    }

    private void addRamp(double left, double end, double height, double[] changes) {
        double right = Math.max(end, left + 1e-6);
        double rate = height / (right - left);
        if (left < 0) {
            changes[0] += rate * (Math.min(0, right) - left);
        }
        for (int x = (int) Math.max(0, left); x < right && x < context.width(); x++) {
            double from = Math.max(left, x);
            double to = Math.min(right, x + 1);
            double rise = rate * (to - from);
            double missed = (from + to) / 2 - x;
            changes[x] += rise * (1 - missed);
            changes[x + 1] += rise * missed;
        }
    }
}
