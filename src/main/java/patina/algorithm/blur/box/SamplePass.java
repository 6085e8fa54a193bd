package patina.algorithm.blur.box;

import java.util.Arrays;
import patina.algorithm.blur.BlurSource;
import patina.simd.Boxes;
import patina.texture.Edge;
import patina.texture.Samples;

/**
 * The first pass of a box down some columns, straight from a plane's samples. The plane itself holds the rows under the
 * box, so none are copied. Rows must be asked for in order.
 */
final class SamplePass implements ColumnPasses.Feed {
    private final BlurSource source;
    private final short[] samples;
    private final short[] border;
    private final int left;
    private final int half;
    private final Boxes.Weights weights;
    private final int[] sums;
    private boolean started;

    SamplePass(FixedPointSource levels, Box box, int plane, int left, int columns) {
        source = levels.source();
        samples = source.samples(plane);
        border = new short[columns];
        Arrays.fill(border, Samples.fromFloat(source.border(plane)));
        this.left = left;
        half = box.span() / 2;
        weights = box.weights(levels.perStep());
        sums = new int[columns];
    }

    @Override
    public void fill(int y, int[] row, int to) {
        if (!started) {
            readAhead(y);
        }

        source.workers()
                .rows()
                .boxes()
                .slideSamples(run(y + half), run(y - half), sums, weights, row, to, 0, sums.length);
    }

    private void readAhead(int y) {
        started = true;
        int[] levels = new int[sums.length];
        for (int row = y - half; row < y + half; row++) {
            source.workers().checkCancelled();

            source.workers().rows().boxes().widen(run(row), levels, 0, levels.length);
            ColumnPasses.add(levels, sums);
        }
    }

    private Boxes.Run run(int y) {
        int inside = source.options().outside().y().resolve(y, source.height());
        return inside == Edge.OUTSIDE
                ? new Boxes.Run(border, 0)
                : new Boxes.Run(samples, inside * source.width() + left);
    }
}
