package patina.texture;

import java.util.Arrays;
import patina.simd.Mixes;
import patina.work.Workers;

/**
 * Reads a texture at rows of arbitrary positions, weighting neighbours by alpha. Positions are in pixels, with the
 * centre of pixel (i, j) at exactly (i, j), where the result is that pixel. A sampler owns scratch rows, so each thread
 * needs its own; reading allocates nothing.
 */
public final class Sampler {
    public enum Filter {
        BILINEAR,
        NEAREST
    }

    /** So many positions at a time keep the scratch rows in the fastest cache. */
    private static final int BATCH = 256;

    private static final int OPAQUE_PAIR = Samples.ONE | Samples.ONE << 16;

    private final Texels texels;
    private final Texture texture;
    private final Edges outside;
    private final Filter filter;
    private final Workers workers;
    private final Channels channels;
    private final Mixes.Grid grid;

    private final int[] columns;
    private final int[] lines;
    private final float[] across;
    private final float[] down;
    private final float[][] weights;

    /** For each channel, the pairs of samples above and below each position. */
    private final int[][] top;

    private final int[][] bottom;

    /** Where among the texels each position's top left corner is. */
    private final int[] corners;

    /** Five numbers for each position that reads beyond an edge: its index, then its corners' in a plane. */
    private final int[] edgeReads;

    private int edgeReadsEnd;

    /** The capacity is the most positions that one call will read. */
    public Sampler(Texels texels, Edges outside, Filter filter, Workers workers, int capacity) {
        this.texels = texels;
        texture = texels.texture();
        this.outside = outside;
        this.filter = filter;
        this.workers = workers;
        channels = outside.around(texture.channels());
        grid = new Mixes.Grid(
                texels.stride(), lastCell(outside.x(), texture.width()), lastCell(outside.y(), texture.height()));
        int batch = Math.min(capacity, BATCH);
        columns = new int[batch];
        lines = new int[batch];
        across = new float[batch];
        down = new float[batch];
        weights = new float[4][batch];
        top = new int[4][batch];
        bottom = new int[4][batch];
        corners = new int[batch];
        edgeReads = new int[5 * batch];
    }

    /** The channels that {@link #read} fills: the texture's, and any that its border adds. */
    public Channels channels() {
        return channels;
    }

    /** Fills the first {@code count} elements of one row for each channel, with straight alpha. */
    public void read(float[] xs, float[] ys, int count, float[][] rows) {
        for (int start = 0; start < count; start += BATCH) {
            readBatch(xs, ys, start, Math.min(BATCH, count - start), rows);
        }
    }

    private void readBatch(float[] xs, float[] ys, int start, int count, float[][] rows) {
        Mixes mixes = workers.rows().mixes();
        mixes.locate(xs, start, outside.x() == Edge.WRAP ? texture.width() : 0, columns, across, 0, count);
        mixes.locate(ys, start, outside.y() == Edge.WRAP ? texture.height() : 0, lines, down, 0, count);
        if (filter == Filter.NEAREST) {
            snap(across, count);
            snap(down, count);
        }
        findCorners(mixes, count);
        mixes.weighCorners(across, down, weights, 0, count);
        gather(count);
        int colors = channels.colors();
        if (channels.hasAlpha()) {
            mixes.interpolate(top[colors], bottom[colors], weights, rows[colors], start, 0, count);
            mixes.weighByAlpha(top[colors], bottom[colors], weights, 0, count);
        }
        for (int plane = 0; plane < colors; plane++) {
            mixes.interpolate(top[plane], bottom[plane], weights, rows[plane], start, 0, count);
        }
    }

    private static void snap(float[] shares, int count) {
        for (int i = 0; i < count; i++) {
            shares[i] = shares[i] < 0.5f ? 0 : 1;
        }
    }

    private void findCorners(Mixes mixes, int count) {
        edgeReadsEnd = 0;
        if (mixes.indexCells(columns, lines, grid, corners, 0, count)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            if (corners[i] < 0) {
                addEdgeRead(i, columns[i], lines[i]);
            }
        }
    }

    /** The last cell along an axis whose two sides are both among the texels. */
    private int lastCell(Edge edge, int length) {
        return edge == Edge.WRAP && texels.wraps() ? length - 1 : length - 2;
    }

    private void addEdgeRead(int index, int x, int y) {
        int left = outside.x().resolve(x, texture.width());
        int right = outside.x().resolve(x + 1, texture.width());
        int upper = outside.y().resolve(y, texture.height());
        int lower = outside.y().resolve(y + 1, texture.height());
        corners[index] = 0;
        edgeReads[edgeReadsEnd++] = index;
        edgeReads[edgeReadsEnd++] = place(left, upper);
        edgeReads[edgeReadsEnd++] = place(right, upper);
        edgeReads[edgeReadsEnd++] = place(left, lower);
        edgeReads[edgeReadsEnd++] = place(right, lower);
    }

    private int place(int x, int y) {
        return x == Edge.OUTSIDE || y == Edge.OUTSIDE ? Edge.OUTSIDE : y * texture.width() + x;
    }

    /** Puts the four samples around each position into {@link #top} and {@link #bottom}. */
    private void gather(int count) {
        if (edgeReadsEnd < 5 * count) {
            texels.gather(corners, top, bottom, count);
            addBorderChannels(top);
            addBorderChannels(bottom);
        }
        for (int plane = 0; edgeReadsEnd > 0 && plane < channels.count(); plane++) {
            gatherEdgeReads(plane);
        }
    }

    private void addBorderChannels(int[][] pairs) {
        Channels own = texture.channels();
        if (channels.hasAlpha() && !own.hasAlpha()) {
            Arrays.fill(pairs[channels.colors()], OPAQUE_PAIR);
        }
        if (channels.isColor() && !own.isColor()) {
            if (own.hasAlpha()) {
                System.arraycopy(pairs[1], 0, pairs[3], 0, corners.length);
            }
            System.arraycopy(pairs[0], 0, pairs[1], 0, corners.length);
            System.arraycopy(pairs[0], 0, pairs[2], 0, corners.length);
        }
    }

    private void gatherEdgeReads(int plane) {
        boolean isAlpha = plane == channels.colors();
        short border = Samples.fromFloat(outside.border().in(channels, plane));
        boolean opaque = isAlpha && !texture.channels().hasAlpha();
        short[] samples = isAlpha && !opaque ? texture.alphaPlane() : texture.colorPlane(isAlpha ? 0 : plane);
        for (int read = 0; read < edgeReadsEnd; read += 5) {
            long four = 0;
            for (int corner = 4; corner > 0; corner--) {
                int at = edgeReads[read + corner];
                four = four << 16 | (at == Edge.OUTSIDE ? border : opaque ? Samples.ONE : samples[at]);
            }
            top[plane][edgeReads[read]] = (int) four;
            bottom[plane][edgeReads[read]] = (int) (four >>> 32);
        }
    }
}
