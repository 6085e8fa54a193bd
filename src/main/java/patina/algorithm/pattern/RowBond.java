package patina.algorithm.pattern;

import java.util.Arrays;
import patina.math.Floats;
import patina.math.Hash;

/** Bricks in rows: the running and the stack bond. The unit is one brick's length and height. */
public final class RowBond implements Bond {
    /** Shares in 0..1, as the parameters of the bricks node describe them. */
    public record Style(
            float offset, float offsetRandom, float lengthRandom, float rowRandom, float shorts, boolean pairs) {}

    private final int columns;
    private final float[] rowEdges;
    private final float[][] joints;

    public RowBond(int columns, int rows, Style style, int seed) {
        this.columns = columns;
        rowEdges = new float[rows + 1];
        joints = new float[rows][];
        for (int row = 0; row < rows; row++) {
            rowEdges[row + 1] = row + 1;
            if (row > 0) {
                rowEdges[row] += 0.4f * style.rowRandom() * Hash.signed(Hash.of(seed, -1, row));
            }
            float shift = row * style.offset() + style.offsetRandom() / 2 * Hash.signed(Hash.of(seed, -2, row));
            joints[row] = jointsOfRow(Floats.fraction(shift), style, Hash.of(seed, row));
        }
    }

    /** The joints of one row. The last repeats the first, one tile to the right. */
    private float[] jointsOfRow(float shift, Style style, int seed) {
        int halves = 2 * columns;
        int[] lengths = new int[halves];
        int count = 0;
        for (int laid = 0; laid < halves; laid += lengths[count++]) {
            boolean afterShort = count > 0 && lengths[count - 1] == 1;
            // Without pairs, a short stone must leave room for a long one and then the short one that fills the row.
            boolean fits = style.pairs() || (!afterShort && laid > 0 && halves - laid != 2 && halves - laid != 3);
            boolean wanted = Hash.unit(Hash.of(seed, laid, 0)) < style.shorts();
            lengths[count] = laid == halves - 1 || (fits && wanted) ? 1 : 2;
        }
        float[] rowJoints = new float[count + 1];
        int start = Math.floorMod(Hash.of(seed, -1), columns);
        for (int i = 0, laid = 0; i < count; laid += lengths[i++]) {
            float mostShift = 0.2f * Math.min(lengths[i], lengths[(i + count - 1) % count]);
            rowJoints[i] =
                    start + shift + laid / 2f + mostShift * style.lengthRandom() * Hash.signed(Hash.of(seed, i, 1));
        }
        rowJoints[count] = rowJoints[0] + columns;
        return rowJoints;
    }

    @Override
    public void locate(float u, float v, Slot slot) {
        int row = interval(rowEdges, v);
        float[] rowJoints = joints[row];
        float tile = (float) Math.floor((u - rowJoints[0]) / columns) * columns;
        int brick = interval(rowJoints, u - tile);
        slot.left = rowJoints[brick] + tile;
        slot.right = rowJoints[brick + 1] + tile;
        slot.top = rowEdges[row];
        slot.bottom = rowEdges[row + 1];
        slot.id = row << 16 | brick;
    }

    private static int interval(float[] bounds, float at) {
        int found = Arrays.binarySearch(bounds, at);
        return Math.max(0, Math.min(bounds.length - 2, found >= 0 ? found : -found - 2));
    }
}
