package patina.algorithm.blur;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import patina.simd.Lookups;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A whole {@link BlurSource} in floats, with a margin of what lies outside it, for blurs that go over the picture more
 * than once. Planes are row after row, and places count from the margin's top left corner.
 */
public final class PaddedImage {
    /** Neighbouring rows read the same rows around them, so a thread takes more at a time than usual. */
    private static final int RUNS_TOGETHER = 4;

    private final BlurSource source;
    private final Axes<Integer> margin;
    private final int width;
    private final int height;
    private final float[][] planes;

    private PaddedImage(BlurSource source, Axes<Integer> margin) {
        this.source = source;
        this.margin = margin;
        width = source.width() + 2 * margin.x();
        height = source.height() + 2 * margin.y();
        planes = allocate(source.channels().count());
    }

    /** For the caller to fill. */
    public static PaddedImage blank(BlurSource source) {
        return new PaddedImage(source, Axes.both(0));
    }

    public static PaddedImage read(BlurSource source, Axes<Integer> margin) {
        PaddedImage padded = new PaddedImage(source, margin);
        padded.forEachRow(() -> y -> {
            for (int plane = 0; plane < padded.planes.length; plane++) {
                source.read(plane, -margin.x(), y - margin.y(), padded.width, padded.planes[plane], y * padded.width);
            }
        });
        return padded;
    }

    public BlurSource source() {
        return source;
    }

    public Axes<Integer> margin() {
        return margin;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The caller may change the planes, or exchange them for others from {@link #allocate}. */
    public float[][] planes() {
        return planes;
    }

    /** More planes of the same size. Each has the slack that {@link Lookups} needs. */
    public float[][] allocate(int count) {
        float[][] more = new float[count][];
        source.workers().forEach(count, plane -> more[plane] = new float[width * height + Lookups.SLACK]);
        return more;
    }

    /** Runs over all rows, the margin's too, with one task for each thread. */
    public void forEachRow(Supplier<IntConsumer> perThread) {
        source.workers().forEach(height, RUNS_TOGETHER * RenderContext.rowsPerRun(width), perThread);
    }

    /** What lies within the margin, through a {@link BlurTarget}. */
    public Texture finish() {
        return BlurTarget.paint(source, () -> (y, rows) -> {
            for (int plane = 0; plane < planes.length; plane++) {
                System.arraycopy(planes[plane], (y + margin.y()) * width + margin.x(), rows[plane], 0, source.width());
            }
        });
    }
}
