package patina.filter.convolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patina.simd.Taps;
import patina.work.Workers;

/**
 * A sum of separable terms, recombined so that most of the work across the rows falls away.
 *
 * <p>Any independent mixtures of the terms' passes across make the same kernel, if the passes down are mixed to match.
 * Gauss–Jordan elimination finds mixtures in which each pass has one tap, its pivot, that is 1 there and 0 in all the
 * others. A pivot's row is then simply the result of one pass down. The rows for the other taps are mixed from those,
 * and the result is the sum of all the rows, each shifted by its tap's offset to either side.
 */
final class SeparablePasses {
    private final int reach;
    private final float[][] down;
    private final float[][] mixtures;
    private final int[] rowOfTap;

    /** For terms whose taps are independent of each other. */
    SeparablePasses(List<SeparableTerm> terms) {
        reach = terms.get(0).reach();
        int count = terms.size();
        double[][] across = terms.stream()
                .map(term ->
                        term.taps().stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        down = new float[(count + 3) / 4][4 * (reach + 1)];
        rowOfTap = new int[reach + 1];
        Arrays.fill(rowOfTap, -1);
        for (int pass = 0; pass < count; pass++) {
            int pivot = eliminate(across, pass);
            rowOfTap[pivot] = pass;
            for (int y = 0; y <= reach; y++) {
                down[pass / 4][4 * y + pass % 4] = (float) SeparableTerm.sum(terms, pivot, y);
            }
        }
        mixtures = new float[(reach + 2 - count) / 2][2 * count];
        int mixed = 0;
        for (int tap = 0; tap <= reach; tap++) {
            if (rowOfTap[tap] < 0) {
                for (int pass = 0; pass < count; pass++) {
                    mixtures[mixed / 2][2 * pass + mixed % 2] = (float) across[pass][tap];
                }
                rowOfTap[tap] = count + mixed++;
            }
        }
    }

    int reach() {
        return reach;
    }

    /** For one thread, on tiles whose rows are {@code stride} apart. */
    TiledConvolution.Pass pass(int stride, Workers workers) {
        float[] rows = new float[(reach + 4) * stride];
        int[] shifts = IntStream.rangeClosed(-reach, reach)
                .map(x -> rowOfTap[Math.abs(x)] * stride + x)
                .toArray();
        float[] ones = new float[shifts.length];
        Arrays.fill(ones, 1);
        int firstMixed = mixtures.length == 0 ? 0 : mixtures[0].length / 2 * stride;
        return (tile, at, count, out) -> {
            Taps taps = workers.rows().taps();
            taps.mirrored(tile, at - reach, stride, down, rows, count + 2 * reach);
            taps.mixed(rows, stride, mixtures, firstMixed, count + 2 * reach);
            taps.scattered(rows, reach, shifts, ones, out, count);
        };
    }

    /** Makes a pass's largest tap 1, clears that tap in the other passes, and returns it. */
    private static int eliminate(double[][] passes, int index) {
        double[] pass = passes[index];
        int pivot = 0;
        for (int tap = 1; tap < pass.length; tap++) {
            pivot = Math.abs(pass[tap]) > Math.abs(pass[pivot]) ? tap : pivot;
        }
        double size = pass[pivot];
        Arrays.setAll(pass, tap -> pass[tap] / size);
        for (int other = 0; other < passes.length; other++) {
            double share = other == index ? 0 : passes[other][pivot];
            for (int tap = 0; tap < pass.length; tap++) {
                passes[other][tap] -= share * pass[tap];
            }
        }
        return pivot;
    }
}
