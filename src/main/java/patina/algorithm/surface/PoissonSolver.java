package patina.algorithm.surface;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.WrappedRows;

/** Finds the seamless surface that has given slopes, or comes closest to them, by multigrid. */
public final class PoissonSolver {
    /** Jacobi's method removes roughness fastest with this share of a full step. */
    private static final float DAMPING = 0.8f;

    private final RenderContext context;
    private final int width;
    private final int height;

    /** One over the squared side of a cell, which is measured in the finest grid's pixels. */
    private final float across;

    private final float down;
    private final float[] target;
    private final @Nullable PoissonSolver coarser;
    private float[] surface;
    private float[] spare;

    private PoissonSolver(RenderContext context, Size finest, float[] target) {
        this.context = context;
        this.target = target;
        width = context.width();
        height = context.height();
        across = width == 1 ? 0 : (float) width * width / finest.width() / finest.width();
        down = height == 1 ? 0 : (float) height * height / finest.height() / finest.height();
        surface = new float[target.length];
        spare = new float[target.length];
        Size half = new Size((width + 1) / 2, (height + 1) / 2);
        coarser =
                half.pixels() == 1 ? null : new PoissonSolver(context.resized(half), finest, new float[half.pixels()]);
    }

    /** The surface, up to a constant, whose five-point Laplacian is {@code divergence}. Both are row after row. */
    public static float[] solve(float[] divergence, RenderContext context) {
        PoissonSolver grid = new PoissonSolver(context, context.size(), divergence);
        // What a correction would add on the finest grid is no more than the error of slopes taken from pixels.
        grid.solve(false);
        return grid.surface;
    }

    /** A first guess from the coarser grid, then, if thorough, a correction from it; smoothing follows each. */
    private void solve(boolean thorough) {
        Arrays.fill(surface, 0);
        if (coarser != null) {
            correct(coarser, target);
            if (thorough) {
                smooth();
                sweep(0, 1);
                correct(coarser, spare);
            }
        }
        for (int i = 0; i < (coarser == null ? 8 : 2) && across + down > 0; i++) {
            smooth();
        }
    }

    private void correct(PoissonSolver coarse, float[] residual) {
        coarse.average(residual, width, height);
        coarse.solve(true);
        addEnlarged(coarse);
    }

    private void smooth() {
        sweep(1, -DAMPING / (2 * (across + down)));
        float[] smoothed = spare;
        spare = surface;
        surface = smoothed;
    }

    /** Fills the spare grid with {@code keep} times the surface plus {@code gain} times the residual. */
    private void sweep(float keep, float gain) {
        context.forEachRow(() -> {
            float[] centre = new float[width];
            float[] sum = new float[width];
            float[] one = new float[width];
            float[] other = new float[width];
            return y -> {
                WrappedRows.rotate(surface, y * width, 0, centre);
                WrappedRows.rotate(target, y * width, 0, sum);
                WrappedRows.rotate(centre, 0, -1, one);
                WrappedRows.rotate(centre, 0, 1, other);
                subtractBend(sum, one, centre, other, across);
                WrappedRows.rotate(surface, (y + height - 1) % height * width, 0, one);
                WrappedRows.rotate(surface, (y + 1) % height * width, 0, other);
                subtractBend(sum, one, centre, other, down);
                weigh(sum, gain, centre, keep);
                System.arraycopy(sum, 0, spare, y * width, width);
            };
        });
    }

    /** Makes the target the means of a finer grid over this one's cells. */
    private void average(float[] fine, int fineWidth, int fineHeight) {
        context.forEachRow(() -> {
            float[] line = new float[fineWidth];
            float[] sum = new float[fineWidth];
            return y -> {
                Arrays.fill(sum, 0);
                for (int row = y * fineHeight / height; row * height < (y + 1) * fineHeight; row++) {
                    WrappedRows.rotate(fine, row * fineWidth, 0, line);
                    weigh(sum, 1, line, overlap(y, height, row, fineHeight));
                }
                averageAcross(sum, y * width);
            };
        });
    }

    private void averageAcross(float[] fine, int start) {
        if (fine.length == 2 * width) {
            for (int x = 0; x < width; x++) {
                target[start + x] = (fine[2 * x] + fine[2 * x + 1]) * 0.5f;
            }
            return;
        }
        for (int x = 0; x < width; x++) {
            float sum = 0;
            for (int column = x * fine.length / width; column * width < (x + 1) * fine.length; column++) {
                sum += fine[column] * overlap(x, width, column, fine.length);
            }
            target[start + x] = sum;
        }
    }

    /** Adds a coarser surface to this one, interpolated linearly. */
    private void addEnlarged(PoissonSolver coarse) {
        context.forEachRow(() -> {
            int[] columns = new int[width];
            float[] shares = new float[width];
            for (int x = 0; x < width; x++) {
                float at = (x + 0.5f) * coarse.width / width + 0.5f;
                columns[x] = (int) at;
                shares[x] = at - columns[x];
            }
            float[] upper = new float[coarse.width];
            float[] lower = new float[coarse.width];
            float[] padded = new float[coarse.width + 2];
            return y -> {
                float at = (y + 0.5f) * coarse.height / height + 0.5f;
                int row = (int) at;
                WrappedRows.rotate(coarse.surface, Math.floorMod(row - 1, coarse.height) * coarse.width, 0, upper);
                WrappedRows.rotate(coarse.surface, row % coarse.height * coarse.width, 0, lower);
                weigh(upper, 1 - (at - row), lower, at - row);
                WrappedRows.pad(upper, padded);
                for (int x = 0; x < width; x++) {
                    surface[y * width + x] += Floats.lerp(padded[columns[x]], padded[columns[x] + 1], shares[x]);
                }
            };
        });
    }

    /** The share of a coarse cell that a fine cell covers. */
    private static float overlap(int cell, int cells, int fineCell, int fineCells) {
        int from = Math.max(cell * fineCells, fineCell * cells);
        return (float) (Math.min((cell + 1) * fineCells, (fineCell + 1) * cells) - from) / fineCells;
    }

    private static void subtractBend(float[] sum, float[] before, float[] centre, float[] after, float weight) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] -= ((before[x] - centre[x]) + (after[x] - centre[x])) * weight;
        }
    }

    private static void weigh(float[] row, float own, float[] other, float others) {
        for (int x = 0; x < row.length; x++) {
            row[x] = row[x] * own + other[x] * others;
        }
    }
}
