package patina.algorithm.resample;

import java.util.function.Supplier;
import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Finds how a mapping turns and stretches the picture at each of a run of pixels, so that {@link NormalTurn} can turn
 * the normals there. Each thread needs its own.
 */
public final class Jacobians {
    /** How far to each side of a pixel's centre a mapping is probed: short of a fold along the pixel's border. */
    private static final float PROBE = 0.375f;

    /** Where each pixel is read from. */
    final float[] us;

    final float[] vs;

    /** The derivatives of u and v by x and y, but for a factor that all four share. */
    final float[] ux;

    final float[] uy;
    final float[] vx;
    final float[] vy;

    private final float[] beforeUs;
    private final float[] beforeVs;

    private Jacobians(int length) {
        us = new float[length];
        vs = new float[length];
        ux = new float[length];
        uy = new float[length];
        vx = new float[length];
        vy = new float[length];
        beforeUs = new float[length];
        beforeVs = new float[length];
    }

    /** Turns the normals of a picture that has been moved through a mapping, of which each thread gets its own. */
    public static Texture turnMapped(
            Texture moved, NormalTurn turn, Supplier<Mapping> mappings, RenderContext context) {
        int run = TiledPainter.PIXELS;
        int pixels = context.size().pixels();
        Texture turned = context.allocate(moved.withoutAlpha().channels());
        context.workers().forEach((pixels + run - 1) / run, 1, () -> {
            Mapping mapping = mappings.get();
            Jacobians at = new Jacobians(run);
            float[][] places = new float[3][run];
            float[][] colors = new float[3][run];
            return index -> {
                int start = index * run;
                int count = Math.min(run, pixels - start);
                for (int i = 0; i < run; i++) {
                    int line = (start + i) / context.width();
                    places[0][i] = start + i - line * context.width();
                    places[1][i] = line;
                }
                at.probe(mapping, places[0], places[1], places[2]);
                for (int plane = 0; plane < 3; plane++) {
                    context.workers().rows().unpack(moved.plane(plane), start, colors[plane], 0, count);
                }
                turn.apply(colors, at, count);
                for (int plane = 0; plane < 3; plane++) {
                    context.workers().rows().pack(colors[plane], 0, turned.plane(plane), start, count);
                }
            };
        });
        return turned.withAlphaOf(moved);
    }

    /** Turns the normals of a picture that has been displaced. Each thread gets its own offsets. */
    public static Texture turnDisplaced(
            Texture moved, NormalTurn turn, Supplier<Displacement.Offsets> perThread, RenderContext context) {
        float[] columns = new float[context.width()];
        RowMath.count(columns, 0, 1);
        return context.paint(moved.channels(), () -> {
            Displacement.Offsets offsets = perThread.get();
            Jacobians at = new Jacobians(context.width());
            return (y, rows) -> {
                at.compareNeighbours(offsets, y, context.height());
                RowMath.add(at.us, columns, 1);
                RowMath.scale(at.vs, at.vs, 1, y);
                context.read(moved, y, moved.channels(), rows);
                turn.apply(rows, at, context.width());
            };
        });
    }

    private void probe(Mapping mapping, float[] xs, float[] ys, float[] shifted) {
        mapping.map(xs, ys, us, vs);
        RowMath.scale(shifted, xs, 1, -PROBE);
        mapping.map(shifted, ys, beforeUs, beforeVs);
        RowMath.scale(shifted, xs, 1, PROBE);
        mapping.map(shifted, ys, ux, vx);
        differentiate(ux, vx);
        RowMath.scale(shifted, ys, 1, -PROBE);
        mapping.map(xs, shifted, beforeUs, beforeVs);
        RowMath.scale(shifted, ys, 1, PROBE);
        mapping.map(xs, shifted, uy, vy);
        differentiate(uy, vy);
    }

    /** Leaves the offsets themselves in {@link #us} and {@link #vs}. */
    private void compareNeighbours(Displacement.Offsets offsets, int y, int height) {
        offsets.fill(y, us, vs);
        WrappedRows.rotate(us, 0, -1, beforeUs);
        WrappedRows.rotate(vs, 0, -1, beforeVs);
        WrappedRows.rotate(us, 0, 1, ux);
        WrappedRows.rotate(vs, 0, 1, vx);
        RowMath.scale(beforeUs, beforeUs, 1, -1);
        RowMath.scale(ux, ux, 1, 1);
        differentiate(ux, vx);
        offsets.fill((y + height - 1) % height, beforeUs, beforeVs);
        offsets.fill((y + 1) % height, uy, vy);
        RowMath.scale(beforeVs, beforeVs, 1, -1);
        RowMath.scale(vy, vy, 1, 1);
        differentiate(uy, vy);
    }

    /**
     * Replaces the positions one step further on by the derivatives. The steps to either side are averaged with more
     * weight on the shorter (van Albada's limiter), so a tear beside a pixel does not count as a stretch.
     */
    private void differentiate(float[] afterUs, float[] afterVs) {
        for (int i = 0; i < us.length; i++) {
            float backU = us[i] - beforeUs[i];
            float backV = vs[i] - beforeVs[i];
            float onU = afterUs[i] - us[i];
            float onV = afterVs[i] - vs[i];
            float back = backU * backU + backV * backV;
            float share = back / (back + onU * onU + onV * onV + RowMath.TINY);
            afterUs[i] = backU * (1 - share) + onU * share;
            afterVs[i] = backV * (1 - share) + onV * share;
        }
    }
}
