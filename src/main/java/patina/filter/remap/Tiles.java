package patina.filter.remap;

import java.util.function.Supplier;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/**
 * Paints a texture in small tiles. However a mapping turns a tile, its source stays in the processor's cache, which a
 * whole row's would not.
 */
public final class Tiles {
    static final int WIDTH = 128;
    static final int HEIGHT = 16;

    /** Tiles are painted in stacks this many pixels high, so that each finds much of its source fetched by the last. */
    private static final int STACK = 128;

    /** The length of every array that a painter sees. */
    public static final int PIXELS = WIDTH * HEIGHT;

    /** Fills one array for each plane with the colours at the given positions, some of which lie beyond the frame. */
    @FunctionalInterface
    public interface Painter {
        void paint(float[] xs, float[] ys, float[][] planes);
    }

    private final Frame frame;
    private final Texture target;
    private final Painter painter;
    private final float[] columns = new float[PIXELS];
    private final float[] lines = new float[PIXELS];
    private final float[] xs = new float[PIXELS];
    private final float[] ys = new float[PIXELS];
    private final float[][] planes;

    private Tiles(Frame frame, Texture target, Painter painter) {
        this.frame = frame;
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
    public static Texture paint(Channels channels, Frame frame, Supplier<Painter> perThread) {
        Texture target = frame.allocate(channels);
        int stacks = stacksAcross(frame) * ((frame.height() + STACK - 1) / STACK);
        frame.workers().forEach(stacks, 1, () -> new Tiles(frame, target, perThread.get())::paintStack);
        return target;
    }

    private static int stacksAcross(Frame frame) {
        return (frame.width() + WIDTH - 1) / WIDTH;
    }

    private void paintStack(int stack) {
        int left = stack % stacksAcross(frame) * WIDTH;
        int first = stack / stacksAcross(frame) * STACK;
        RowMath.scale(xs, columns, 1, left);
        for (int top = first; top < Math.min(first + STACK, frame.height()); top += HEIGHT) {
            frame.workers().checkCancelled();
            RowMath.scale(ys, lines, 1, top);
            painter.paint(xs, ys, planes);
            for (int plane = 0; plane < planes.length; plane++) {
                store(planes[plane], target.plane(plane), left, top);
            }
        }
    }

    private void store(float[] tile, short[] samples, int left, int top) {
        Rows rows = frame.workers().rows();
        int width = Math.min(WIDTH, frame.width() - left);
        int height = Math.min(HEIGHT, frame.height() - top);
        for (int line = 0; line < height; line++) {
            rows.pack(tile, line * WIDTH, samples, (top + line) * frame.width() + left, width);
        }
    }
}
