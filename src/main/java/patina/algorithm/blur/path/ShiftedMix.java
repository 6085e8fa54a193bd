package patina.algorithm.blur.path;

import java.util.Arrays;
import java.util.List;
import patina.algorithm.blur.PaddedImage;
import patina.simd.Lookups;

/**
 * One pass of a blur along a path: replaces planes of a {@link PaddedImage} with a mix of themselves and moved copies.
 */
final class ShiftedMix {
    /** How many floats the spare planes may hold, if that is more than two of them. */
    private static final int SPARE_BUDGET = 1 << 27;

    /** Takes one more row of samples into what has been made of {@code count} so far. */
    @FunctionalInterface
    interface Rule {
        void into(float[] merged, int count, float[] sample);
    }

    private final PaddedImage padded;
    private final float[][] spares;

    /** Two planes, at least, change at the same moment, so a motion may read the two that it moves. */
    ShiftedMix(PaddedImage padded, int mostPlanes) {
        this.padded = padded;
        spares = padded.allocate(Math.min(mostPlanes, Math.max(2, SPARE_BUDGET / (padded.width() * padded.height()))));
    }

    void apply(float[][] planes, List<BilinearReader.Motion> motions, Rule rule) {
        for (int first = 0; first < planes.length; first += spares.length) {
            float[][] group = Arrays.copyOfRange(planes, first, Math.min(planes.length, first + spares.length));
            mixIntoSpares(group, motions, rule);
            System.arraycopy(spares, 0, planes, first, group.length);
            System.arraycopy(group, 0, spares, 0, group.length);
        }
    }

    private void mixIntoSpares(float[][] planes, List<BilinearReader.Motion> motions, Rule rule) {
        int width = padded.width();
        padded.forEachRow(() -> {
            BilinearReader[] readers = new BilinearReader[motions.size()];
            Arrays.setAll(readers, i -> new BilinearReader(padded));
            float[] merged = new float[width];
            float[] sample = new float[width + Lookups.SLACK];
            return y -> {
                for (int i = 0; i < readers.length; i++) {
                    readers[i].aim(motions.get(i), y);
                }
                for (int plane = 0; plane < planes.length; plane++) {
                    System.arraycopy(planes[plane], y * width, merged, 0, width);
                    for (int i = 0; i < readers.length; i++) {
                        readers[i].read(planes[plane], sample);
                        rule.into(merged, i + 1, sample);
                    }
                    System.arraycopy(merged, 0, spares[plane], y * width, width);
                }
            };
        });
    }
}
