package patina.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import patina.graph.Rect;

/**
 * Proposes arrangements of rectangles in rows or in columns, in reading order, for {@link FramedLayout} to choose from.
 */
final class RectanglePacking {
    /** The width over the height that a whole layout aims at. */
    static final double ASPECT_RATIO = 1.35;

    private static final int GAP = 32;
    private static final int STEPS = 24;

    private RectanglePacking() {}

    /** Each arrangement has one cell for each rectangle, at least as large, and its cells fill a rectangle. */
    static List<List<Rect>> arrangements(List<Rect> sizes) {
        List<List<Rect>> all = new ArrayList<>(inRows(sizes));
        inRows(transposed(sizes)).forEach(rows -> all.add(transposed(rows)));
        return all;
    }

    private static List<List<Rect>> inRows(List<Rect> sizes) {
        double total = sizes.stream().mapToDouble(size -> size.width() + GAP).sum();
        double widest =
                sizes.stream().mapToDouble(size -> size.width() + GAP).max().orElse(1);
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step ->
                        splitIntoRows(sizes, 1 + widest * StrictMath.pow(total / widest, (double) step / STEPS)))
                .distinct()
                .map(RectanglePacking::justified)
                .toList();
    }

    private static List<List<Rect>> splitIntoRows(List<Rect> sizes, double limit) {
        List<List<Rect>> rows = new ArrayList<>();
        double used = limit;
        for (Rect size : sizes) {
            if (used + size.width() + GAP > limit) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(size);
            used += size.width() + GAP;
        }
        return rows;
    }

    private static List<Rect> justified(List<List<Rect>> rows) {
        double width = rows.stream().mapToDouble(RectanglePacking::length).max().orElse(0);
        List<Rect> cells = new ArrayList<>();
        float y = 0;
        for (List<Rect> row : rows) {
            float height = (float) row.stream().mapToDouble(Rect::height).max().orElse(0);
            double extra = (width - length(row)) / row.size();
            double x = 0;
            for (Rect size : row) {
                double end = x + size.width() + extra;
                cells.add(new Rect(Math.round(x), y, (float) (Math.round(end) - Math.round(x)), height));
                x = end + GAP;
            }
            y += height + GAP;
        }
        return cells;
    }

    private static double length(List<Rect> row) {
        return row.stream().mapToDouble(size -> size.width() + GAP).sum();
    }

    private static List<Rect> transposed(List<Rect> rects) {
        return rects.stream()
                .map(rect -> new Rect(rect.y(), rect.x(), rect.height(), rect.width()))
                .toList();
    }
}
