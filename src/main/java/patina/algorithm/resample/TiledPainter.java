package patina.algorithm.resample;

import java.util.function.Supplier;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * Paints a texture in small tiles. However a mapping turns a tile, its source stays in the processor's cache, which a
 * whole row's would not.
 */
public final class TiledPainter {
    static final int WIDTH = 128;
    static final int HEIGHT = 16;

    /** Tiles are painted in stacks this many pixels high, so that each finds much of its source fetched by the last. */
    private static final int STACK = 128;

    /** The length of every array that a painter sees. */
    public static final int PIXELS = WIDTH * HEIGHT;

    /** Fills one array for each plane with the colours at the given positions, some of which lie beyond the edge. */
    @FunctionalInterface
    public interface Painter {
        void paint(float[] xs, float[] ys, float[][] planes);
    }

    private final RenderContext context;
    private final Texture target;
    private final Painter painter;
    private final float[] columns = new float[PIXELS];
    private final float[] lines = new float[PIXELS];
    private final float[] xs = new float[PIXELS];
    private final float[] ys = new float[PIXELS];
    private final float[][] planes;

    private TiledPainter(RenderContext context, Texture target, Painter painter) {
        this.context = context;
        this.target = target;
        this.painter = painter;
        planes = new float[target.channels().count()][PIXELS];
        for (int i = 0; i < PIXELS; i++) {
            int line = i / WIDTH;
            columns[i] = i % WIDTH;
            lines[i] = line;
        }
    }

    /** With one painter for each thread. */
    public static Texture paint(Channels channels, RenderContext context, Supplier<Painter> perThread) {
        Texture target = context.uncleared(channels);
        Supplier<Workers.TileTask> stacks = () -> new TiledPainter(context, target, perThread.get())::paintStack;
        context.workers().forEachTile(context.width(), context.height(), WIDTH, STACK, stacks);
        return target;
    }

    private void paintStack(int left, int first) {
        RowMath.scale(xs, columns, 1, left);
        for (int top = first; top < Math.min(first + STACK, context.height()); top += HEIGHT) {
            context.workers().checkCancelled();
            RowMath.scale(ys, lines, 1, top);
            painter.paint(xs, ys, planes);
            for (int plane = 0; plane < planes.length; plane++) {
                store(planes[plane], target.plane(plane), left, top);
            }
        }
    }

    private void store(float[] tile, short[] samples, int left, int top) {
        Rows rows = context.workers().rows();
        int width = Math.min(WIDTH, context.width() - left);
        int height = Math.min(HEIGHT, context.height() - top);
        for (int line = 0; line < height; line++) {
            rows.pack(tile, line * WIDTH, samples, (top + line) * context.width() + left, width);
        }
    }
}
