package patina.filter.convolution;

import java.util.Arrays;
import java.util.List;
import patina.simd.Taps;
import patina.work.Workers;

/** Applies a sum of symmetric separable kernels, one row of results at a time, so nothing in between is kept. */
public final class SeparableConvolution extends TiledConvolution {
    private final List<Passes> byPlane;

    /** The planes take the kernels in turn, and the last kernel serves for all that remain. */
    public SeparableConvolution(List<List<SeparableTerm>> kernels) {
        byPlane = kernels.stream().map(Passes::new).toList();
    }

    @Override
    int reach() {
        return byPlane.stream().mapToInt(passes -> passes.reach).max().orElseThrow();
    }

    @Override
    Pass pass(int stride, Workers workers) {
        float[] first = new float[stride];
        float[] second = new float[stride];
        return (plane, tile, at, count, out) -> {
            Passes passes = byPlane.get(Math.min(plane, byPlane.size() - 1));
            Taps taps = workers.rows().taps();
            int reach = passes.reach;
            int covered = Taps.cover(count);
            Arrays.fill(out, 0, covered, 0);
            for (int term = 0; term < passes.across.length; term += 2) {
                taps.down(
                        tile, at - reach, stride, passes.down[term / 2], first, second, Taps.cover(count + 2 * reach));
                taps.across(first, reach, passes.across[term], out, covered);
                if (term + 1 < passes.across.length) {
                    taps.across(second, reach, passes.across[term + 1], out, covered);
                }
            }
        };
    }

    /** The terms of one kernel, laid out as {@link Taps} takes them. */
    private static final class Passes {
        final int reach;
        final float[][] down;
        final float[][] across;

        Passes(List<SeparableTerm> terms) {
            reach = terms.get(0).reach();
            down = new float[(terms.size() + 1) / 2][2 * (reach + 1)];
            across = new float[terms.size()][reach + 1];
            for (int term = 0; term < terms.size(); term++) {
                for (int t = 0; t <= reach; t++) {
                    // The centre is its own mirror image, and so is read twice.
                    double tap = terms.get(term).taps().get(t) * (t == 0 ? 0.5 : 1);
                    down[term / 2][2 * t + term % 2] = (float) tap;
                    across[term][t] = (float) (tap * terms.get(term).gain());
                }
            }
        }
    }
}
