package patina.algorithm.resample;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import patina.math.RowMath;
import patina.simd.Boxes;
import patina.simd.Mixes;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Moves an opaque tile by any fraction of a pixel. It gives what a {@link Sampler} would, but reads whole rows instead
 * of looking each pixel up.
 */
final class WrappedShift {
    /** For each pixel along one axis, the source's pixel before its place and the share of the way to the next. */
    private static final class Axis {
        final int[] cells;
        final float[] shares;

        Axis(int length, double shift, RenderContext context) {
            cells = new int[length];
            shares = new float[length];
            float[] places = new float[length];
            RowMath.count(places, (float) shift, 1);
            context.workers().rows().mixes().locate(places, length, cells, shares, length);
        }

        /** Rounding can make the places skip a pixel. */
        boolean isUnbroken() {
            return IntStream.range(0, cells.length).allMatch(i -> (cells[i] - cells[0] - i) % cells.length == 0);
        }
    }

    private final Texture source;
    private final Axis across;
    private final Axis down;
    private final RenderContext context;
    private final short[] samples;
    private final int[] next;
    private final int[] top;
    private final int[] bottom;
    private final float[][] weights;

    /** The share downwards that the weights are for. Most rows have the same. */
    private final float[] weighed;

    private WrappedShift(Texture source, Axis across, Axis down, RenderContext context) {
        this.source = source;
        this.across = across;
        this.down = down;
        this.context = context;
        samples = new short[source.width()];
        next = new int[samples.length];
        top = new int[samples.length];
        bottom = new int[samples.length];
        weights = new float[4][samples.length];
        weighed = new float[samples.length];
        weighed[0] = Float.NaN;
    }

    /** Empty unless the source and the mapping are of this simple kind. */
    static Optional<Texture> apply(RemapSource source, Affine mapping, RenderContext context) {
        Texture texture = source.texture();
        if (!mapping.isShift()
                || source.outside().x() != Edge.WRAP
                || source.outside().y() != Edge.WRAP
                || source.filter() != Sampler.Filter.BILINEAR
                || texture.channels().hasAlpha()
                || !texture.size().equals(context.size())) {
            return Optional.empty();
        }
        Axis across = new Axis(texture.width(), mapping.u0(), context);
        Axis down = new Axis(texture.height(), mapping.v0(), context);
        return across.isUnbroken()
                ? Optional.of(context.paint(
                        texture.channels(), () -> new WrappedShift(texture, across, down, context)::paint))
                : Optional.empty();
    }

    private void paint(int y, float[][] rows) {
        Mixes mixes = context.workers().rows().mixes();
        if (weighed[0] != down.shares[y]) {
            Arrays.fill(weighed, down.shares[y]);
            mixes.weighCorners(across.shares, weighed, weights, 0, samples.length);
        }
        for (int plane = 0; plane < rows.length; plane++) {
            readPairs(source.plane(plane), down.cells[y], top);
            readPairs(source.plane(plane), down.cells[y] + 1, bottom);
            mixes.interpolate(top, bottom, weights, rows[plane], 0, 0, samples.length);
        }
    }

    /** Each sample in the low half, and the next in the high half. */
    private void readPairs(short[] plane, int line, int[] pairs) {
        WrappedRows.copy(context, plane, across.cells[0], line, samples);
        context.workers().rows().boxes().widen(new Boxes.Run(samples, 0), pairs, 0, pairs.length);
        next[next.length - 1] = pairs[0];
        System.arraycopy(pairs, 1, next, 0, next.length - 1);
        for (int x = 0; x < pairs.length; x++) {
            pairs[x] |= next[x] << 16;
        }
    }
}
