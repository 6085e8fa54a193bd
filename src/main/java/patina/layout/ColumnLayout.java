package patina.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.Rect;

/** Lays nodes out in columns, so that wires run from left to right and a chain of first inputs stays level. */
final class ColumnLayout {
    static final int COLUMN = NodeShape.WIDTH + NodeShape.GAP_X;
    static final int ROW = NodeShape.HEIGHT + NodeShape.GAP_Y;
    private static final int SWEEPS = 3;

    /** A layout with more columns than this, and far wider than high, is broken into bands like lines of text. */
    private static final int LONGEST_BAND = 9;

    private final List<LayoutBlock> blocks;
    private final NavigableMap<Integer, List<LayoutBlock>> byRightEnd = new TreeMap<>();
    private final int columns;

    private ColumnLayout(List<LayoutBlock> blocks, int rows) {
        this.blocks = blocks;
        assignColumns(rows);
        int first = blocks.stream().mapToInt(block -> block.column).min().orElse(0);
        for (LayoutBlock block : blocks) {
            block.column -= first;
            byRightEnd.computeIfAbsent(block.end(), end -> new ArrayList<>()).add(block);
        }
        columns = byRightEnd.isEmpty() ? 0 : byRightEnd.lastKey();
    }

    /** New bounds for the nodes in {@code shapes}, starting at the origin, with about {@code rows} to a column. */
    static Map<String, Rect> arrange(Graph graph, Map<String, NodeShape> shapes, Dependencies dependencies, int rows) {
        ColumnLayout layout = new ColumnLayout(LayoutBlock.of(graph, shapes, dependencies), rows);
        float height = layout.tallestColumn();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            layout.assignRows(height, sweep == 0);
        }
        return layout.inBands(shapes, height);
    }

    /** Each block goes just before its first consumer, or further left if that column is full. */
    private void assignColumns(int rows) {
        Map<Integer, Float> filled = new HashMap<>();
        Map<Integer, Integer> nextWithRoom = new HashMap<>();
        for (int i = blocks.size() - 1; i >= 0; i--) {
            LayoutBlock block = blocks.get(i);
            int wanted = block.consumers.stream()
                    .mapToInt(wire -> wire.other().column)
                    .min()
                    .orElse(0);
            int end = nextWithRoom.getOrDefault(wanted, wanted);
            while (filled.getOrDefault(end, 0f) >= rows * ROW) {
                end = nextWithRoom.getOrDefault(end - 1, end - 1);
            }
            nextWithRoom.put(wanted, end);
            filled.merge(end, block.pitch(), Float::sum);
            block.column = end - block.span();
        }
        // A dead end belongs beside its source, and not among the outputs.
        for (LayoutBlock block : blocks) {
            if (block.consumers.isEmpty() && !block.sources.isEmpty() && !block.isOutput) {
                int end = block.span()
                        + block.sources.stream()
                                .mapToInt(wire -> wire.other().end())
                                .max()
                                .orElseThrow();
                if (filled.getOrDefault(end, 0f) < rows * ROW) {
                    filled.merge(end, block.pitch(), Float::sum);
                    block.column = end - block.span();
                }
            }
        }
    }

    private float tallestColumn() {
        float[] heights = new float[columns];
        float tallest = 0;
        for (LayoutBlock block : blocks) {
            for (int column = block.column; column < block.end(); column++) {
                heights[column] += block.pitch();
                tallest = Math.max(tallest, heights[column]);
            }
        }
        return tallest;
    }

    /**
     * Goes through the columns from right to left. Each is sorted by the heights that its wires lead to, which removes
     * crossings, and each block is set level with its nearest consumer if that place is free.
     */
    private void assignRows(float height, boolean firstSweep) {
        float[] floors = new float[columns];
        for (List<LayoutBlock> column : byRightEnd.descendingMap().values()) {
            Map<LayoutBlock, Double> ranks = new HashMap<>();
            float needed = 0;
            for (LayoutBlock block : column) {
                ranks.put(block, block.consumers.isEmpty() && firstSweep ? block.oldBounds.y() : rank(block));
                needed += block.pitch();
            }
            column.sort(Comparator.comparing(ranks::get));
            for (LayoutBlock block : column) {
                block.y = Math.max(0, Math.min(levelPlace(block), height - needed));
                int end = block.end();
                for (int i = block.column; i < end; i++) {
                    block.y = Math.max(block.y, floors[i]);
                }
                Arrays.fill(floors, block.column, end, block.y + block.pitch());
                needed -= block.pitch();
            }
        }
    }

    /** The mean height of a block's wires. Short ones count most, since they are the ones that can be kept apart. */
    private static double rank(LayoutBlock block) {
        double sum = 0;
        double weights = 0;
        for (LayoutBlock.Connection wire : block.consumers.isEmpty() ? block.sources : block.consumers) {
            double weight = 1.0 / Math.max(1, Math.abs(wire.other().column - block.column));
            sum += weight * (wire.other().y + wire.levelOffset());
            weights += weight;
        }
        return weights == 0 ? block.y : sum / weights;
    }

    /** Cards line up with each other, whichever ports join them; small nodes line up with the port. */
    private static float levelPlace(LayoutBlock block) {
        return block.consumers.stream()
                .min(Comparator.<LayoutBlock.Connection>comparingInt(wire -> wire.other().column)
                        .thenComparingDouble(wire -> wire.other().y))
                .map(wire -> wire.other().y + (block.oldBounds.height() < NodeShape.HEIGHT ? wire.levelOffset() : 0))
                .orElse(0f);
    }

    private Map<String, Rect> inBands(Map<String, NodeShape> shapes, float height) {
        double aspect = columns * COLUMN / Math.max(1.0, height);
        long bands = columns <= LONGEST_BAND
                ? 1
                : Math.max(1, Math.round(Math.sqrt(aspect / RectanglePacking.ASPECT_RATIO)));
        int perBand = Math.max(LONGEST_BAND / 2, (int) Math.ceil((double) columns / bands));
        float[] tops = new float[columns / perBand + 2];
        for (LayoutBlock block : blocks) {
            int below = block.column / perBand + 1;
            tops[below] = Math.max(tops[below], block.y + block.oldBounds.height() + 2 * NodeShape.GAP_Y);
        }
        for (int band = 1; band < tops.length; band++) {
            tops[band] += tops[band - 1];
        }
        Map<String, Rect> places = new HashMap<>();
        for (LayoutBlock block : blocks) {
            float dx = block.column % perBand * COLUMN - block.oldBounds.x();
            float dy = tops[block.column / perBand] + block.y - block.oldBounds.y();
            block.ids.forEach(id -> places.put(
                    id, Objects.requireNonNull(shapes.get(id)).bounds().moved(dx, dy)));
        }
        return places;
    }
}
