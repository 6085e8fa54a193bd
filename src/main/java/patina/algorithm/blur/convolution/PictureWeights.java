package patina.algorithm.blur.convolution;

import java.util.Arrays;
import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.work.Workers;

/** Turns a picture into a kernel. */
public final class PictureWeights {
    /** Below this width in pixels a picture lies within one pixel, however small it gets. */
    private static final double POINT = 1e-3;

    private PictureWeights() {}

    /**
     * The picture's luma times its alpha, shrunk about its centre to {@code width} by {@code height} pixels, which may
     * be fractional. Each weight is the light that falls in its pixel. Black margins are left off.
     */
    public static Weights of(Texture picture, double width, double height, Workers workers) {
        Cells across = new Cells(picture.width(), Math.max(POINT, width));
        Cells down = new Cells(picture.height(), Math.max(POINT, height));
        RenderContext context = new RenderContext(picture.size(), workers);
        float[][] rows = new float[down.count()][];
        workers.forEach(rows.length, 1, () -> {
            float[] row = new float[picture.width()];
            float[] sum = new float[picture.width()];
            return cell -> {
                Arrays.fill(sum, 0);
                for (int y = down.first(cell); y < down.end(cell); y++) {
                    workers.checkCancelled();
                    context.readGrey(picture, y, row);
                    if (picture.channels().hasAlpha()) {
                        workers.rows().tones().weigh(picture.alphaPlane(), y * row.length, row, 0, row.length);
                    }
                    RowMath.add(sum, row, (float) down.overlap(cell, y));
                }
                rows[cell] = new float[across.count()];
                for (int x = 0; x < across.count(); x++) {
                    rows[cell][x] = across.total(x, sum);
                }
            };
        });
        return trimmed(rows, workers);
    }

    private static Weights trimmed(float[][] rows, Workers workers) {
        int centreX = rows[0].length / 2;
        int centreY = rows.length / 2;
        int reachX = 0;
        int reachY = 0;
        for (int y = 0; y < rows.length; y++) {
            workers.checkCancelled();
            for (int x = 0; x < rows[y].length; x++) {
                if (rows[y][x] > 0) {
                    reachX = Math.max(reachX, Math.abs(x - centreX));
                    reachY = Math.max(reachY, Math.abs(y - centreY));
                }
            }
        }
        int top = centreY - reachY;
        int left = centreX - reachX;
        int right = centreX + reachX + 1;
        return Weights.ofRows(2 * reachY + 1, y -> Arrays.copyOfRange(rows[top + y], left, right), workers);
    }

    /** The kernel's pixels along one axis, of which the picture's {@code pixels} span {@code size}. */
    private record Cells(int pixels, double size) {
        int count() {
            return 2 * (int) Math.ceil(size / 2 - 0.5) + 1;
        }

        int first(int cell) {
            return (int) start(cell);
        }

        int end(int cell) {
            return (int) Math.ceil(start(cell + 1));
        }

        double overlap(int cell, int pixel) {
            return Math.min(pixel + 1, start(cell + 1)) - Math.max(pixel, start(cell));
        }

        float total(int cell, float[] row) {
            double from = start(cell);
            double to = start(cell + 1);
            double total = 0;
            for (int pixel = (int) from; pixel < to; pixel++) {
                total += row[pixel] * (Math.min(pixel + 1, to) - Math.max(pixel, from));
            }
            return (float) total;
        }

        private double start(int cell) {
            return Math.max(0, Math.min(pixels, pixels / 2.0 + (cell - count() / 2.0) * (pixels / size)));
        }
    }
}
