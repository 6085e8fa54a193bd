package patina.algorithm.blur;

import java.util.Arrays;
import java.util.stream.IntStream;
import patina.algorithm.color.LinearLight;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * The input of a blur: a texture read as floats in 0..1 at any position, also beyond its edges. Values are in linear
 * light and multiplied by alpha if the {@link BlurOptions} ask for that. A blur treats every plane alike and hands the
 * result to a {@link BlurTarget}. Threads may share one.
 */
public final class BlurSource {
    private final Texture texture;
    private final BlurOptions options;
    private final Workers workers;
    private final Channels channels;
    private final boolean weighted;
    private final float[] border;

    public BlurSource(Texture texture, BlurOptions options, Workers workers) {
        this.texture = texture;
        this.options = options;
        this.workers = workers;
        channels = options.outside().around(texture.channels());
        weighted = options.alpha() == BlurOptions.Alpha.WEIGHTED && channels.hasAlpha() && !isOpaque();
        border = new float[channels.count()];
        for (int plane = 0; plane < border.length; plane++) {
            float stored = Samples.toFloat(borderSample(plane));
            float value = isLight(plane) ? LinearLight.of(stored) : stored;
            border[plane] = isWeighted(plane) ? value * Samples.toFloat(borderSample(channels.colors())) : value;
        }
    }

    public Texture texture() {
        return texture;
    }

    public BlurOptions options() {
        return options;
    }

    public Workers workers() {
        return workers;
    }

    /** The texture's size, with the workers. */
    public RenderContext context() {
        return new RenderContext(texture.size(), workers);
    }

    public int width() {
        return texture.width();
    }

    public int height() {
        return texture.height();
    }

    /** The planes to blur: the texture's, and any that the border colour adds. */
    public Channels channels() {
        return channels;
    }

    /** Whether colours are multiplied by alpha. If not, each plane can be blurred and written by itself. */
    public boolean isWeighted() {
        return weighted;
    }

    /** Whether a plane is read as linear light. */
    public boolean isLight(int plane) {
        return options.space() == BlurOptions.Space.LIGHT && plane < channels.colors();
    }

    /** The same with straight colours, for a filter that does its own dividing by alpha. */
    public BlurSource unweighted() {
        return new BlurSource(
                texture,
                new BlurOptions(options.outside(), options.space(), BlurOptions.Alpha.INDEPENDENT, options.amplify()),
                workers);
    }

    /** Whether every plane is flat. */
    public boolean isFlat() {
        return IntStream.range(0, channels.count()).allMatch(this::isFlat);
    }

    /** Whether a plane reads the same everywhere, outside too. Quick to say no. */
    public boolean isFlat(int plane) {
        return holdsOnly(plane, firstSample(plane)) && (!isWeighted(plane) || isFlat(channels.colors()));
    }

    /** Reads {@code count} values of a plane, from (x, y) rightwards, however far outside the texture that is. */
    public void read(int plane, int x, int y, int count, float[] row, int to) {
        int inside = options.outside().y().resolve(y, height());
        if (inside == Edge.OUTSIDE) {
            Arrays.fill(row, to, to + count, border[plane]);
            return;
        }
        Edge edge = options.outside().x();
        int width = width();
        for (int done = 0; done < count; ) {
            int at = x + done;
            int column = edge.resolve(at, width);
            int tile = at >= 0 && at < width ? 0 : Math.floorDiv(at, width);
            int run = Math.min(count - done, (tile + 1) * width - at);
            if (tile == 0 || edge == Edge.WRAP || (edge == Edge.MIRROR && tile % 2 == 0)) {
                readInside(plane, inside * width + column, run, row, to + done);
            } else if (edge == Edge.MIRROR) {
                readInside(plane, inside * width + column - run + 1, run, row, to + done);
                reverse(row, to + done, run);
            } else if (edge == Edge.CLAMP) {
                readInside(plane, inside * width + column, 1, row, to + done);
                Arrays.fill(row, to + done, to + done + run, row[to + done]);
            } else {
                Arrays.fill(row, to + done, to + done + run, border[plane]);
            }
            done += run;
        }
    }

    /** Whether {@link #read} gives just the {@link #samples} inside the texture, so that a blur may take those. */
    public boolean isStored(int plane) {
        return !isWeighted(plane) && !isLight(plane) && !isMissingAlpha(plane);
    }

    /** The texture's plane behind one of these. An alpha that only the border adds has none. */
    public short[] samples(int plane) {
        return plane == channels.colors() ? texture.alphaPlane() : texture.colorPlane(plane);
    }

    /** What {@link #read} gives where the border colour shows. */
    public float border(int plane) {
        return border[plane];
    }

    /** Reads from the pixel at {@code index} on, without weighting by alpha. */
    void readStraight(int plane, int index, int count, float[] row, int to) {
        if (isMissingAlpha(plane)) {
            Arrays.fill(row, to, to + count, 1);
        } else if (isLight(plane)) {
            LinearLight.decode(samples(plane), index, row, to, count);
        } else {
            workers.rows().unpack(samples(plane), index, row, to, count);
        }
    }

    private void readInside(int plane, int index, int count, float[] row, int to) {
        readStraight(plane, index, count, row, to);
        if (isWeighted(plane) && texture.channels().hasAlpha()) {
            workers.rows().tones().weigh(texture.alphaPlane(), index, row, to, count);
        }
    }

    private boolean isWeighted(int plane) {
        return weighted && plane < channels.colors();
    }

    private boolean isMissingAlpha(int plane) {
        return plane == channels.colors() && !texture.channels().hasAlpha();
    }

    private boolean isOpaque() {
        return holdsOnly(channels.colors(), Samples.ONE);
    }

    private boolean holdsOnly(int plane, short sample) {
        Edges outside = options.outside();
        boolean bordered = outside.x() == Edge.BORDER || outside.y() == Edge.BORDER;
        if (firstSample(plane) != sample || (bordered && borderSample(plane) != sample)) {
            return false;
        }
        int last = texture.size().pixels() - 1;
        return isMissingAlpha(plane) || Arrays.equals(samples(plane), 0, last, samples(plane), 1, last + 1);
    }

    private short firstSample(int plane) {
        return isMissingAlpha(plane) ? Samples.ONE : samples(plane)[0];
    }

    private short borderSample(int plane) {
        return Samples.fromFloat(options.outside().border().in(channels, plane));
    }

    private static void reverse(float[] row, int from, int count) {
        for (int left = from, right = from + count - 1; left < right; left++, right--) {
            float held = row[left];
            row[left] = row[right];
            row[right] = held;
        }
    }
}
