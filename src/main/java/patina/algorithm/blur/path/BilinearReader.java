package patina.algorithm.blur.path;

import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.PaddedImage;
import patina.simd.Lookups;
import patina.simd.Mixes;
import patina.texture.Edge;
import patina.texture.Edges;

/**
 * Reads the planes of a {@link PaddedImage} with bilinear interpolation, at one position for each pixel of a row. The
 * image needs a margin of at least 1. Each thread needs its own.
 */
final class BilinearReader {
    /** Where each pixel of a row looks, in the image's pixels. */
    @FunctionalInterface
    interface Motion {
        void places(int y, float[] xs, float[] ys);
    }

    private final PaddedImage padded;
    private final float[] xs;
    private final float[] ys;
    private final int[] corners;
    private final int[] lines;
    private final float[] across;
    private final float[] down;
    private final int[] runs;
    private final Lookups.Places places;

    BilinearReader(PaddedImage padded) {
        this.padded = padded;
        xs = new float[padded.width()];
        ys = new float[xs.length];
        corners = new int[xs.length];
        lines = new int[xs.length];
        across = new float[xs.length + Lookups.SLACK];
        down = new float[across.length];
        runs = new int[xs.length];
        places = new Lookups.Places(corners, runs, across, down);
    }

    void aim(Motion motion, int y) {
        motion.places(y, xs, ys);
        BlurSource source = padded.source();
        Mixes mixes = source.workers().rows().mixes();
        mixes.locate(xs, 0, corners, across, xs.length);
        mixes.locate(ys, 0, lines, down, xs.length);
        int width = padded.width();
        int height = padded.height();
        int following = -1;
        int run = 0;
        for (int i = xs.length - 1; i >= 0; i--) {
            int column = corners[i];
            int line = lines[i];
            if ((column | line | (width - 2 - column) | (height - 2 - line)) < 0) {
                Edges outside = source.options().outside();
                column = bringIn(column, across, i, outside.x(), padded.margin().x(), width);
                line = bringIn(line, down, i, outside.y(), padded.margin().y(), height);
            }
            int corner = line * width + column;
            run = corner + 1 == following ? run + 1 : 1;
            following = corner;
            corners[i] = corner;
            runs[i] = run;
        }
    }

    /** The row needs {@link Lookups#SLACK}. */
    void read(float[] plane, float[] row) {
        padded.source().workers().rows().lookups().bilinear(plane, padded.width(), places, row, padded.width());
    }

    /** The cell of the image that stands for one that may be beyond it. Adjusts the share to suit. */
    private static int bringIn(int cell, float[] shares, int i, Edge edge, int margin, int side) {
        if (cell >= 0 && cell < side - 1) {
            return cell;
        }
        if (edge == Edge.CLAMP || edge == Edge.BORDER) {
            shares[i] = cell < 0 ? 0 : 1;
            return cell < 0 ? 0 : side - 2;
        }
        int length = side - 2 * margin;
        int folded = Math.floorMod(cell - margin, edge == Edge.WRAP ? length : 2 * length);
        if (folded < length) {
            return margin + folded;
        }
        shares[i] = 1 - shares[i];
        return margin + 2 * length - 2 - folded;
    }
}
