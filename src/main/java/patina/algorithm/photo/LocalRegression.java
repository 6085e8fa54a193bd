package patina.algorithm.photo;

import java.util.Arrays;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Smooths a small picture by fitting a straight line around each pixel, across and then down. Unlike a blur, it follows
 * a slope right up to the picture's edges. Its cost grows with the cube of the side.
 */
public final class LocalRegression {
    /** Gives clear pixels a little weight, so that every fit has something to go on. */
    private static final double LEAST_WEIGHT = 1e-9;

    /** In square pixels. It keeps a line level when all its weight lies on one pixel. */
    private static final double LEAST_VARIANCE = 0.01;

    /** Rows of values, and how much each value counts. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    private record Weighted(double[][] values, double[][] weights) {}

    private LocalRegression() {}

    /** The colours, weighted by alpha and by a Gaussian whose sigma is a share of each side. The result is opaque. */
    public static Texture smooth(Texture picture, Axes<Float> sigma, RenderContext context) {
        Channels colors = picture.withoutAlpha().channels();
        double[][][] planes = new double[colors.count()][][];
        context.workers().forEach(planes.length, plane -> {
            planes[plane] = fitAndTranspose(fitAndTranspose(read(picture, plane), sigma.x()), sigma.y())
                    .values();
        });
        return context.paint(colors, (y, rows) -> {
            for (int plane = 0; plane < rows.length; plane++) {
                for (int x = 0; x < context.width(); x++) {
                    rows[plane][x] = (float) planes[plane][y][x];
                }
            }
        });
    }

    private static Weighted read(Texture picture, int plane) {
        double[][] values = new double[picture.height()][picture.width()];
        double[][] weights = new double[picture.height()][picture.width()];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                values[y][x] = Samples.toFloat(picture.plane(plane)[y * picture.width() + x]);
                weights[y][x] = picture.pixel(x, y).alpha() + LEAST_WEIGHT;
            }
        }
        return new Weighted(values, weights);
    }

    private static Weighted fitAndTranspose(Weighted rows, float sigma) {
        int length = rows.values()[0].length;
        int count = rows.values().length;
        double[] bell = new double[length];
        Arrays.setAll(bell, distance -> {
            double sigmas = distance / ((double) sigma * length);
            return StrictMath.exp(-sigmas * sigmas / 2);
        });
        Weighted columns = new Weighted(new double[length][count], new double[length][count]);
        for (int y = 0; y < count; y++) {
            for (int x = 0; x < length; x++) {
                fit(rows, bell, x, y, columns);
            }
        }
        return columns;
    }

    /** Least squares, with distances measured from x, so that the line's intercept is the result. */
    private static void fit(Weighted rows, double[] bell, int x, int y, Weighted columns) {
        double[] values = rows.values()[y];
        double[] weights = rows.weights()[y];
        double total = 0;
        double distances = 0;
        double squares = 0;
        double sum = 0;
        double products = 0;
        for (int i = 0; i < values.length; i++) {
            double weight = weights[i] * bell[Math.abs(i - x)];
            double distance = i - x;
            total += weight;
            distances += weight * distance;
            squares += weight * distance * distance;
            sum += weight * values[i];
            products += weight * distance * values[i];
        }
        double centre = distances / total;
        double mean = sum / total;
        double slope = (products / total - centre * mean) / (squares / total - centre * centre + LEAST_VARIANCE);
        columns.values()[x][y] = mean - slope * centre;
        columns.weights()[x][y] = total;
    }
}
