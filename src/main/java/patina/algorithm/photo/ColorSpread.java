package patina.algorithm.photo;

import java.util.Arrays;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * The mean and the covariance of a picture's colours, weighted by alpha. Colours are taken as luma, red minus luma and
 * blue minus luma. With luma first, a match maps brightness to brightness, and never turns a picture's relief over.
 */
public final class ColorSpread {
    private static final double RED = 0.2126;
    private static final double BLUE = 0.0722;

    /** Is added to each variance, so that the rounding noise of a flat channel is not blown up. */
    private static final double LEAST_VARIANCE = 1e-6;

    /** A colour's three coordinates, after a 1 that makes the sums of products hold the plain sums too. */
    private static final int TERMS = 4;

    private final double weight;
    private final double[] mean = new double[3];

    /** The lower triangular (Cholesky) factor of the covariance. */
    private final double[][] factor = new double[3][3];

    public ColorSpread(Texture picture, RenderContext context) {
        double[][] sums = productSums(picture, context);
        weight = sums[0][0];
        double total = isEmpty() ? 1 : weight;
        Arrays.setAll(mean, i -> sums[i + 1][0] / total);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = sums[i + 1][j + 1] / total - mean[i] * mean[j];
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = i == j ? Math.sqrt(Math.max(0, rest) + LEAST_VARIANCE) : rest / factor[j][j];
            }
        }
    }

    /** Whether the picture is wholly transparent. */
    public boolean isEmpty() {
        return weight == 0;
    }

    /** The red, green and blue that lie in the other spread as these lie in this one. The map is affine. */
    public double[] matched(double red, double green, double blue, ColorSpread other) {
        double luma = luma(red, green, blue);
        double[] scores = {luma, red - luma, blue - luma};
        double[] result = other.mean.clone();
        for (int i = 0; i < 3; i++) {
            scores[i] -= mean[i];
            for (int j = 0; j < i; j++) {
                scores[i] -= factor[i][j] * scores[j];
            }
            scores[i] /= factor[i][i];
            for (int j = 0; j <= i; j++) {
                result[i] += other.factor[i][j] * scores[j];
            }
        }
        double greenOverLuma = -(RED * result[1] + BLUE * result[2]) / (1 - RED - BLUE);
        return new double[] {result[0] + result[1], result[0] + greenOverLuma, result[0] + result[2]};
    }

    private static double luma(double red, double green, double blue) {
        return green + RED * (red - green) + BLUE * (blue - green);
    }

    /** Rows are summed apart and then in order, so that threads do not change the result. */
    private static double[][] productSums(Texture picture, RenderContext context) {
        double[][][] rowSums = new double[context.height()][][];
        context.forEachRow(() -> {
            float[][] rows = new float[4][context.width()];
            return y -> {
                context.read(picture, y, Channels.RGBA, rows);
                rowSums[y] = productSums(rows);
            };
        });
        double[][] sums = new double[TERMS][TERMS];
        for (double[][] row : rowSums) {
            for (int i = 0; i < TERMS; i++) {
                for (int j = 0; j <= i; j++) {
                    sums[i][j] += row[i][j];
                }
            }
        }
        return sums;
    }

    /** The lower triangle for one row. The sums are plain variables, which is several times as fast as an array. */
    private static double[][] productSums(float[][] rows) {
        double weights = 0;
        double lumas = 0;
        double reds = 0;
        double blues = 0;
        double lumaLuma = 0;
        double redLuma = 0;
        double redRed = 0;
        double blueLuma = 0;
        double blueRed = 0;
        double blueBlue = 0;
        for (int x = 0; x < rows[0].length; x++) {
            double alpha = rows[3][x];
            double luma = luma(rows[0][x], rows[1][x], rows[2][x]);
            double red = rows[0][x] - luma;
            double blue = rows[2][x] - luma;
            weights += alpha;
            lumas += alpha * luma;
            reds += alpha * red;
            blues += alpha * blue;
            lumaLuma += alpha * luma * luma;
            redLuma += alpha * red * luma;
            redRed += alpha * red * red;
            blueLuma += alpha * blue * luma;
            blueRed += alpha * blue * red;
            blueBlue += alpha * blue * blue;
        }
        return new double[][] {
            {weights}, {lumas, lumaLuma}, {reds, redLuma, redRed}, {blues, blueLuma, blueRed, blueBlue}
        };
    }
}
