package patina.algorithm.blur.convolution;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import patina.work.Workers;

/**
 * The opening of a lens: a regular polygon whose sides may bulge, or a circle.
 *
 * @param blades the number of sides; fewer than 3 make a circle
 * @param rotation in degrees, clockwise; at 0 a corner points up
 * @param roundness from 0 for straight sides to 1 for the circle through the corners
 */
public record Aperture(int blades, float rotation, float roundness) {
    /** A wider aperture, in pixels, is applied to a smaller copy of the picture, to bound the memory it takes. */
    private static final double LARGEST_EXACT_RADIUS = 1024;

    /** A curved outline is drawn with this many chords, which stray from it by a 200,000th of the radius. */
    private static final int CHORDS = 1024;

    /** An aperture of this radius in pixels lies within one pixel, as does any smaller. */
    private static final double POINT = 0.5;

    /** A share of a pixel below which coverage is rounding error. */
    private static final double NOTHING = 1e-9;

    /** The blur for a radius in pixels to the corners. */
    public Convolution convolution(double radius, Workers workers) {
        int factor = Math.max(1, (int) Math.ceil(radius / LARGEST_EXACT_RADIUS));
        Weights weights = weights(radius / factor, workers);
        return ReducedConvolution.of(
                factor, DirectConvolution.ifCheap(weights, true).orElseGet(() -> new FourierConvolution(weights)));
    }

    /** The area of each pixel that the opening covers, for a radius in pixels to its corners. */
    public Weights weights(double radius, Workers workers) {
        double size = Math.max(radius, POINT);
        int reach = (int) Math.ceil(size - POINT);
        int side = 2 * reach + 1;
        double[][] changes = new double[side][];
        workers.forEach(side, y -> changes[y] = new double[side + 1]);
        int sides = blades < 3 ? 4 : blades;
        double bulge = blades < 3 ? 1 : roundness;
        int perSide = bulge == 0 ? 1 : (CHORDS + sides - 1) / sides;
        double[] xs = new double[sides * perSide];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            double fromMiddle = 2 * Math.PI / sides * ((double) (i % perSide) / perSide - 0.5);
            double straight = StrictMath.cos(Math.PI / sides) / StrictMath.cos(fromMiddle);
            double distance = size * (straight + (1 - straight) * bulge);
            double angle = 2 * Math.PI * (rotation / 360.0 + (double) i / xs.length);
            xs[i] = side / 2.0 + distance * StrictMath.sin(angle);
            ys[i] = side / 2.0 - distance * StrictMath.cos(angle);
        }
        for (int i = 0; i < xs.length; i++) {
            workers.checkCancelled();
            int next = (i + 1) % xs.length;
            trace(xs[i], ys[i], xs[next], ys[next], changes);
        }
        return Weights.ofRows(side, y -> coverage(changes[y]), workers);
    }

    private static float[] coverage(double[] changes) {
        float[] row = new float[changes.length - 1];
        double covered = 0;
        for (int x = 0; x < row.length; x++) {
            covered += changes[x];
            row[x] = covered < NOTHING ? 0 : (float) covered;
        }
        return row;
    }

    /**
     * Follows one edge of a clockwise outline from pixel to pixel, noting by how much it changes the coverage from each
     * pixel to the next on its right.
     */
    private static void trace(double x, double y, double toX, double toY, double[][] changes) {
        double dx = toX - x;
        double dy = toY - y;
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, 1), DoubleStream.concat(crossings(x, toX), crossings(y, toY)))
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            double middle = (cuts[i - 1] + cuts[i]) / 2;
            int column = Math.min(changes.length - 1, (int) (x + dx * middle));
            int row = Math.min(changes.length - 1, (int) (y + dy * middle));
            double rise = -dy * (cuts[i] - cuts[i - 1]);
            double leftShare = x + dx * middle - column;
            changes[row][column] += rise * (1 - leftShare);
            changes[row][column + 1] += rise * leftShare;
        }
    }

    /** How far along the way each whole number is passed. */
    private static DoubleStream crossings(double from, double to) {
        return IntStream.range((int) Math.min(from, to) + 1, (int) Math.ceil(Math.max(from, to)))
                .mapToDouble(line -> (line - from) / (to - from));
    }
}
