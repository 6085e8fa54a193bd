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

    /** With this gap, the nodes of neighbouring frames are as far apart as those within one. */
    static final int GAP = NodeShape.GAP_X - 2 * FrameGeometry.PADDING;

    private static final int STEPS = 24;

    private RectanglePacking() {}

    /**
     * Each arrangement has one cell for each rectangle, at least as large, and its cells fill a rectangle. Cells are
     * widened by whole columns of nodes, so that the gaps between columns run through all frames, for wires to use.
     */
    static List<List<Rect>> arrangements(List<Rect> sizes) {
        List<List<Rect>> all = new ArrayList<>(inRows(sizes, ColumnLayout.COLUMN));
        inRows(transposed(sizes), 1).forEach(rows -> all.add(transposed(rows)));
        return all;
    }

    private static List<List<Rect>> inRows(List<Rect> sizes, int unit) {
        double total = sizes.stream().mapToDouble(size -> size.width() + GAP).sum();
        double widest =
                sizes.stream().mapToDouble(size -> size.width() + GAP).max().orElse(1);
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step ->
                        splitIntoRows(sizes, 1 + widest * StrictMath.pow(total / widest, (double) step / STEPS)))
                .distinct()
                .map(rows -> justified(rows, unit))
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

    private static List<Rect> justified(List<List<Rect>> rows, int unit) {
        double width = rows.stream().mapToDouble(RectanglePacking::length).max().orElse(0);
        List<Rect> cells = new ArrayList<>();
        float y = 0;
        for (List<Rect> row : rows) {
            float height = (float) row.stream().mapToDouble(Rect::height).max().orElse(0);
            int spare = (int) ((width - length(row)) / unit);
            float x = 0;
            for (int i = 0; i < row.size(); i++) {
                int share = (spare + i) / row.size();
                float cellWidth = row.get(i).width() + share * unit;
                cells.add(new Rect(x, y, cellWidth, height));
                x += cellWidth + GAP;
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
