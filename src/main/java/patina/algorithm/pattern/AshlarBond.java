package patina.algorithm.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patina.math.Floats;
import patina.math.Hash;
import patina.work.Workers;

/** Random ashlar: blocks of several lengths and heights that fill a grid. The unit is one square of that grid. */
public final class AshlarBond implements Bond {
    /** The squares in a block of the usual size. */
    public static final int USUAL_LENGTH = 3;

    public static final int USUAL_HEIGHT = 2;

    /** It may reach across the tile's edges. */
    private record Block(int column, int row, int length, int height) {}

    private final int columns;
    private final int rows;
    private final float[] columnEdges;
    private final float[] rowEdges;
    private final @Nullable Block[] blocks;

    /** The two shares, in 0..1, move the grid's lines. */
    public AshlarBond(int columns, int rows, float lengthRandom, float rowRandom, int seed, Workers workers) {
        this.columns = columns;
        this.rows = rows;
        columnEdges = edges(columns, lengthRandom, Hash.of(seed, -1));
        rowEdges = edges(rows, rowRandom, Hash.of(seed, -2));
        blocks = new Block[columns * rows];
        // Blocks start all over the tile, not row by row, so that no joint runs along its edge. Tall ones go first.
        List<Integer> squares = shuffled(blocks.length, Hash.of(seed, -3), workers);
        for (int height = 3; height >= 1; height--) {
            for (int square : squares) {
                workers.checkCancelled();
                int draw = Hash.of(seed, square, height);
                if (blocks[square] == null && (height < 3 || Hash.unit(draw) < 0.05f)) {
                    lay(square % columns, square / columns, Math.min(rows, height), Hash.mix(draw));
                }
            }
        }
    }

    @Override
    public void locate(float u, float v, Slot slot) {
        int column = interval(columnEdges, u);
        int row = interval(rowEdges, v);
        Block block = Objects.requireNonNull(blocks[index(column, row)]);
        int left = column - Math.floorMod(column - block.column(), columns);
        int top = row - Math.floorMod(row - block.row(), rows);
        slot.left = edge(columnEdges, left);
        slot.right = edge(columnEdges, left + block.length());
        slot.top = edge(rowEdges, top);
        slot.bottom = edge(rowEdges, top + block.height());
        slot.id = index(left, top);
    }

    /** Lays a block through a square, unless there is no room for one of this height that is longer than it is tall. */
    private void lay(int column, int row, int height, int draw) {
        if (!isFree(column, row, height)) {
            return;
        }
        int wanted = Math.min(columns, 2 + height / 3 + Math.floorMod(draw, 3));
        int left = column;
        int length = 1;
        while (length < wanted && isFree(left - 1, row, height)) {
            left--;
            length++;
        }
        while (length < wanted && isFree(left + length, row, height)) {
            length++;
        }
        // A gap of one square beside it would only take a scrap.
        if (length < columns && isFree(left - 1, row, height) && !isFree(left - 2, row, height)) {
            left--;
            length++;
        }
        if (length < columns && isFree(left + length, row, height) && !isFree(left + length + 1, row, height)) {
            length++;
        }
        if (length >= height) {
            Block block = new Block(left, row, length, height);
            for (int i = 0; i < length * height; i++) {
                blocks[index(left + i % length, row + i / length)] = block;
            }
        }
    }

    private boolean isFree(int column, int row, int height) {
        for (int i = 0; i < height; i++) {
            if (blocks[index(column, row + i)] != null) {
                return false;
            }
        }
        return true;
    }

    private int index(int column, int row) {
        return Math.floorMod(row, rows) * columns + Math.floorMod(column, columns);
    }

    private static List<Integer> shuffled(int count, int seed, Workers workers) {
        List<Integer> order = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            workers.checkCancelled();
            order.add(i);
            Collections.swap(order, i, Math.floorMod(Hash.of(seed, i), i + 1));
        }
        return order;
    }

    private static float[] edges(int count, float random, int seed) {
        float[] edges = new float[count];
        for (int i = 0; i < count; i++) {
            edges[i] = i + 0.3f * random * Hash.signed(Hash.of(seed, i));
        }
        return edges;
    }

    /** A line of the grid, which repeats without end. */
    private static float edge(float[] edges, int index) {
        return edges[Math.floorMod(index, edges.length)] + Math.floorDiv(index, edges.length) * edges.length;
    }

    private static int interval(float[] edges, float at) {
        int index = Floats.floor(at);
        return at < edge(edges, index) ? index - 1 : at < edge(edges, index + 1) ? index : index + 1;
    }
}
