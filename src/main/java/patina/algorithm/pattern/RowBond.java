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
    private final float[] beds;
    private final float[][] joints;

    public RowBond(int columns, int rows, Style style, int seed) {
        this.columns = columns;
        beds = new float[rows + 1];
        joints = new float[rows][];
        for (int row = 0; row < rows; row++) {
            beds[row + 1] = row + 1;
            if (row > 0) {
                beds[row] += 0.4f * style.rowRandom() * Hash.signed(Hash.of(seed, -1, row));
            }
            float shift = row * style.offset() + style.offsetRandom() / 2 * Hash.signed(Hash.of(seed, -2, row));
            joints[row] = course(Floats.fraction(shift), style, Hash.of(seed, row));
        }
    }

    /** The joints of one row. The last is the first again, one tile on. */
    private float[] course(float shift, Style style, int seed) {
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
        float[] course = new float[count + 1];
        int start = Math.floorMod(Hash.of(seed, -1), columns);
        for (int i = 0, laid = 0; i < count; laid += lengths[i++]) {
            float room = 0.2f * Math.min(lengths[i], lengths[(i + count - 1) % count]);
            course[i] = start + shift + laid / 2f + room * style.lengthRandom() * Hash.signed(Hash.of(seed, i, 1));
        }
        course[count] = course[0] + columns;
        return course;
    }

    @Override
    public void locate(float u, float v, Slot slot) {
        int row = interval(beds, v);
        float[] course = joints[row];
        float tile = (float) Math.floor((u - course[0]) / columns) * columns;
        int brick = interval(course, u - tile);
        slot.left = course[brick] + tile;
        slot.right = course[brick + 1] + tile;
        slot.top = beds[row];
        slot.bottom = beds[row + 1];
        slot.id = row << 16 | brick;
    }

    private static int interval(float[] bounds, float at) {
        int found = Arrays.binarySearch(bounds, at);
        return Math.max(0, Math.min(bounds.length - 2, found >= 0 ? found : -found - 2));
    }
}
