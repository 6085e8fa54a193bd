package patina.algorithm.pattern;

import patina.math.Floats;
import patina.math.Hash;

/** A grid of randomly turned Truchet tiles, and the distances to their lines. Both are measured in tiles. */
public final class TruchetTiles {
    private static final float SQRT_HALF = 0.70710677f;

    private final int columns;
    private final int rows;
    private final int seed;

    /** With a rim of one tile from the other side. */
    private final boolean[][] turned;

    public TruchetTiles(int columns, int rows, float balance, int seed) {
        this.columns = columns;
        this.rows = rows;
        this.seed = seed;
        turned = new boolean[rows + 2][columns + 2];
        for (int row = -1; row <= rows; row++) {
            for (int column = -1; column <= columns; column++) {
                turned[row + 1][column + 1] = Hash.unit(random(column, row)) < balance;
            }
        }
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** The arcs go round two opposite corners. */
    public float toArc(float u, float v) {
        float x = mirrored(u, v);
        float y = v - (int) v;
        return Math.abs((x + y < 1 ? Floats.length(x, y) : Floats.length(1 - x, 1 - y)) - 0.5f);
    }

    /** Lines are wide, so those of all four tiles around the nearest corner count. */
    public float toDiagonal(float u, float v) {
        float nearest = Math.abs(mirrored(u, v) - (v - (int) v)) * SQRT_HALF;
        int column = (int) (u + 0.5f);
        int row = (int) (v + 0.5f);
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            int right = quadrant & 1;
            int below = quadrant >> 1;
            if (turned[row + below][column + right] == (right != below)) {
                float x = (u - column) * (2 * right - 1);
                float y = (v - row) * (2 * below - 1);
                float along = x + y > 0 ? (x + y) / 2 : 0;
                nearest = Math.min(nearest, Floats.length(x - along, y - along));
            }
        }
        return nearest;
    }

    /** The distance to the outline of the triangle here: positive in a white one. */
    public float insideTriangle(float u, float v) {
        float x = mirrored(u, v);
        float y = v - (int) v;
        float toSide = 0.5f - Math.max(Math.abs(x - 0.5f), Math.abs(y - 0.5f));
        float distance = Math.min(toSide, Math.abs(x - y) * SQRT_HALF);
        boolean upperIsWhite = (random((int) u, (int) v) & 1) == 0;
        return (x > y) == upperIsWhite ? distance : -distance;
    }

    private float mirrored(float u, float v) {
        float x = u - (int) u;
        return turned[(int) v + 1][(int) u + 1] ? 1 - x : x;
    }

    private int random(int column, int row) {
        return Hash.of(seed, Math.floorMod(column, columns), Math.floorMod(row, rows));
    }
}
