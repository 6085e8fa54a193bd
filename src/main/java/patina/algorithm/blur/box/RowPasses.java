package patina.algorithm.blur.box;

import java.util.Arrays;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.simd.Boxes;
import patina.texture.Edge;

/** Applies all the passes of a box blur along one row, each as a running sum, and writes the result to the target. */
final class RowPasses {
    /** Puts a row's levels, one for each pixel of the width, at an offset in an array. */
    @FunctionalInterface
    interface Feed {
        void fill(int plane, int[] row, int to);
    }

    private final FixedPointSource levels;
    private final BlurSource source;
    private final BlurTarget target;
    private final BlurTarget.Writer writer;
    private final Box box;
    private final Boxes.Weights toLevels;
    private final Boxes.Weights toFloats;
    private final Boxes.Weights toSamples;
    private final int[] row;
    private final int[] scratch;
    private final float[][] finished;

    RowPasses(FixedPointSource levels, Box box, BlurTarget target) {
        this.levels = levels;
        this.source = levels.source();
        this.target = target;
        this.writer = target.writer();
        this.box = box;
        toLevels = box.weights(1);
        toFloats = box.weights(1.0 / levels.white());
        toSamples = box.weights(1.0 / levels.perStep());
        row = new int[Boxes.MARGIN + source.width() + 2 * box.reach()];
        scratch = new int[row.length];
        finished = new float[source.channels().count()][source.width()];
    }

    /** Blurs and writes row {@code y} of some planes: all of them, if the source is weighted. */
    void finish(int[] planes, int y, Feed feed) {
        int width = source.width();
        Boxes boxes = source.workers().rows().boxes();
        for (int plane : planes) {
            feed.fill(plane, row, Boxes.MARGIN + box.reach());
            extend(plane);
            int count = width + 2 * box.reach();
            for (int pass = 1; pass < box.passes(); pass++) {
                count -= box.span() - 1;
                boxes.average(row, scratch, toLevels, 0, count);
            }
            if (source.isWeighted()) {
                boxes.averageToFloats(row, scratch, toFloats, finished[plane], 0, width);
            } else if (source.isStored(plane) && source.options().amplify() == 1) {
                boxes.averageToSamples(row, scratch, toSamples, target.texture().plane(plane), y * width, 0, width);
            } else {
                boxes.averageToFloats(row, scratch, toFloats, finished[plane], 0, width);
                writer.writePlane(plane, 0, y, width, finished[plane]);
            }
        }
        if (source.isWeighted()) {
            writer.write(0, y, width, finished);
        }
    }

    /** Fills the box's reach on both sides of the row with what lies outside. */
    private void extend(int plane) {
        int width = source.width();
        int first = Boxes.MARGIN + box.reach();
        int end = first + width;
        Edge edge = source.options().outside().x();
        switch (edge) {
            case WRAP -> {
                for (int done = 0; done < box.reach(); done += width) {
                    int run = Math.min(width, box.reach() - done);
                    System.arraycopy(row, first, row, end + done, run);
                    System.arraycopy(row, end - run, row, first - done - run, run);
                }
            }
            case MIRROR -> {
                for (int i = 0; i < box.reach(); i++) {
                    row[end + i] = row[end - 1 - i];
                    row[first - 1 - i] = row[first + i];
                }
            }
            case CLAMP, BORDER -> {
                Arrays.fill(row, Boxes.MARGIN, first, edge == Edge.CLAMP ? row[first] : levels.border(plane));
                Arrays.fill(row, end, row.length, edge == Edge.CLAMP ? row[end - 1] : levels.border(plane));
            }
        }
    }
}
