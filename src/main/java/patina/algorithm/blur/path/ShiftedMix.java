package patina.algorithm.blur.path;

import java.util.Arrays;
import java.util.List;
import patina.algorithm.blur.PaddedImage;
import patina.simd.Lookups;

/** One pass of a blur along a path: replaces a {@link PaddedImage} with the average of itself and moved copies. */
final class ShiftedMix {
    /** How many floats the spare planes may hold, if that is more than two of them. */
    private static final int SPARE_BUDGET = 1 << 27;

    private final PaddedImage padded;
    private final float[][] spares;

    ShiftedMix(PaddedImage padded) {
        this.padded = padded;
        int affordable = Math.max(2, SPARE_BUDGET / (padded.width() * padded.height()));
        spares = padded.allocate(Math.min(padded.planes().length, affordable));
    }

    void apply(List<BilinearReader.Motion> motions) {
        float[][] planes = padded.planes();
        for (int first = 0; first < planes.length; first += spares.length) {
            float[][] group = Arrays.copyOfRange(planes, first, Math.min(planes.length, first + spares.length));
            mixIntoSpares(group, motions);
            System.arraycopy(spares, 0, planes, first, group.length);
            System.arraycopy(group, 0, spares, 0, group.length);
        }
    }

    private void mixIntoSpares(float[][] planes, List<BilinearReader.Motion> motions) {
        int width = padded.width();
        padded.forEachRow(() -> {
            BilinearReader[] readers = new BilinearReader[motions.size()];
            Arrays.setAll(readers, i -> new BilinearReader(padded.source(), padded.margin(), width));
            float[] merged = new float[width];
            float[] sample = new float[width + Lookups.SLACK];
            return y -> {
                for (int i = 0; i < readers.length; i++) {
                    readers[i].aim(motions.get(i), y);
                }
                for (int plane = 0; plane < planes.length; plane++) {
                    System.arraycopy(planes[plane], y * width, merged, 0, width);
                    for (int i = 0; i < readers.length; i++) {
                        readers[i].readPlane(planes[plane], sample);
                        PathMerge.AVERAGE.into(merged, i + 1, sample);
                    }
                    System.arraycopy(merged, 0, spares[plane], y * width, width);
                }
            };
        });
    }
}
