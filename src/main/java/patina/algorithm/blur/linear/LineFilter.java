package patina.algorithm.blur.linear;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import patina.work.Workers;

/**
 * Applies one kernel along one axis, to a number of lines that lie side by side in an array.
 *
 * <p>A narrow kernel is applied tap by tap. A wide box is a running sum. Any other wide kernel is drawn with straight
 * lines between evenly spaced knots: two running sums spread each pixel into a tent as wide as the spacing, and only
 * the knots are then taps. So no radius needs more than about 128 taps.
 */
final class LineFilter {
    private static final int KNOTS_PER_SIDE = 32;

    /** A running average over {@code length} pixels, and one more on each side that weighs {@code ends}. */
    private record Run(int length, double ends) {}

    private final Workers workers;
    private final int lines;
    private final List<Run> runs;
    private final float[] weights;
    private final int[] offsets;
    private final int reach;
    private final double[] sums;

    LineFilter(KernelShape shape, double radius, int lines, Workers workers) {
        this.workers = workers;
        this.lines = lines;
        sums = new double[lines];
        int spacing = Math.max(1, shape.reach(radius) / KNOTS_PER_SIDE);
        if (spacing > 1 && shape == KernelShape.BOX) {
            runs = List.of(new Run(2 * (int) radius + 1, radius % 1));
            weights = new float[] {1};
        } else {
            runs = Collections.nCopies(spacing > 1 ? 2 : 0, new Run(spacing, 0));
            weights = shape.taps(radius, spacing);
        }
        offsets = new int[weights.length];
        Arrays.setAll(offsets, tap -> tap * spacing * lines);
        reach = weights.length / 2 * spacing
                + runs.stream().mapToInt(run -> run.length() + 1).sum() / 2;
    }

    /** How many pixels the lines must have before and after those that are wanted. */
    int reach() {
        return reach;
    }

    /** The first step, in place, for lines of which {@code length} pixels are wanted. */
    void spread(float[] values, int length) {
        int left = length + 2 * reach;
        for (Run run : runs) {
            left -= run.length() + 1;
            if (lines == 1) {
                averageOne(values, run, left);
            } else {
                averageMany(values, run, left);
            }
        }
    }

    /** The second step. The count is a multiple of {@link Taps#BLOCK}. */
    void gather(float[] values, int from, float[] out, int count) {
        workers.rows().taps().scattered(values, from, offsets, weights, out, count);
    }

    private static void averageOne(float[] values, Run run, int length) {
        double share = 1 / (run.length() + 2 * run.ends());
        double sum = 0;
        for (int i = 0; i <= run.length(); i++) {
            sum += values[i];
        }
        for (int i = 0; i < length; i++) {
            double leaving = values[i];
            double entering = values[i + run.length() + 1];
            values[i] = (float) ((sum - leaving + run.ends() * (leaving + entering)) * share);
            sum += entering - leaving;
        }
    }

    private void averageMany(float[] values, Run run, int length) {
        double share = 1 / (run.length() + 2 * run.ends());
        int ahead = (run.length() + 1) * lines;
        Arrays.fill(sums, 0);
        for (int at = 0; at < ahead; at += lines) {
            for (int line = 0; line < lines; line++) {
                sums[line] += values[at + line];
            }
        }
        for (int at = 0; at < length * lines; at += lines) {
            workers.checkCancelled();
            for (int line = 0; line < lines; line++) {
                double leaving = values[at + line];
                double entering = values[at + ahead + line];
                values[at + line] = (float) ((sums[line] - leaving + run.ends() * (leaving + entering)) * share);
                sums[line] += entering - leaving;
            }
        }
    }
}
