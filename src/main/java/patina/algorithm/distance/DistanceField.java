package patina.algorithm.distance;

import java.util.Arrays;
import patina.math.RowMath;
import patina.simd.Rows;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.texture.Transpose;
import patina.texture.WrappedRows;

/**
 * Exact Euclidean distances on a tile, in linear time: first along each column, then across each row by
 * {@link LowerEnvelope}. A result is grey, black at distance 0 and white from {@code reach} pixels on.
 */
public final class DistanceField {
    /** More pixels than any two places are apart. */
    private static final float FAR = 1e6f;

    /** Makes even the product of two half steps farther than {@link #FAR}. */
    private static final float STEEP = 0x1p60f;

    /** The finest division of a pixel. More would overflow the products in {@link LowerEnvelope}. */
    private static final int MOST_PARTS = 256;

    private static final int WIDEST_STRIP = 1024;

    /** Brings distances along columns, in pixels, from one row of samples, which it may overwrite, to the next. */
    @FunctionalInterface
    private interface Step {
        void take(float[] last, float[] here, float[] distances);
    }

    private DistanceField() {}

    /** To the centre of the nearest pixel that is above one half, or, without {@code bright}, that is not. */
    public static Texture toPixels(Texture grey, boolean bright, float reach, RenderContext context) {
        float gain = bright ? STEEP : -STEEP;
        Step step = (last, here, distances) -> {
            for (int x = 0; x < distances.length; x++) {
                distances[x] = Math.min(distances[x] + 1, Math.max(0, (0.5f - here[x]) * gain));
            }
        };
        return Texture.of(context.size(), measure(grey.plane(0), Math.max(reach, 0.5f), 1, step, context));
    }

    /**
     * To the nearest place where the picture crosses one half between two pixels. An anti-aliased outline is thus found
     * to a fraction of a pixel, and the field has no ripples that a normal map would show.
     */
    public static Texture toContour(Texture grey, float reach, RenderContext context) {
        RenderContext turned = context.resized(context.size().transposed());
        short[] inRows = transposed(toCrossingsInColumns(transposed(grey.plane(0), context), reach, turned), turned);
        short[] inColumns = toCrossingsInColumns(grey.plane(0), reach, context);
        return context.paint(Channels.GREY, () -> {
            float[] other = new float[context.width()];
            return (y, rows) -> {
                WrappedRows.read(context, inColumns, 0, y, rows[0]);
                WrappedRows.read(context, inRows, 0, y, other);
                RowMath.min(rows[0], other);
            };
        });
    }

    private static short[] transposed(short[] plane, RenderContext context) {
        return Transpose.of(Texture.of(context.size(), plane), context.workers())
                .plane(0);
    }

    private static short[] toCrossingsInColumns(short[] samples, float reach, RenderContext context) {
        int parts = Math.max(1, Math.min(MOST_PARTS, Samples.ONE / ((int) reach + 2)));
        return measure(samples, reach, parts, DistanceField::stepOverCrossings, context);
    }

    /** Two samples on the same side of one half make the crossing very far away. No sample is exactly one half. */
    private static void stepOverCrossings(float[] last, float[] here, float[] distances) {
        for (int x = 0; x < distances.length; x++) {
            float excess = here[x] - 0.5f;
            last[x] = Math.abs(excess / (here[x] - last[x])) + Math.max(0, excess * (last[x] - 0.5f) * STEEP);
        }
        for (int x = 0; x < distances.length; x++) {
            distances[x] = Math.min(distances[x] + 1, last[x]);
        }
    }

    /** The result holds distances along columns, in so many parts of a pixel, until its rows are finished. */
    private static short[] measure(short[] samples, float reach, int parts, Step step, RenderContext context) {
        short[] plane = context.allocate(Channels.GREY).plane(0);
        int width = context.width();
        int strips = Math.min(width, Math.max(context.workers().threads(), width / WIDEST_STRIP));
        context.workers().forEach(strips, i -> {
            int left = i * width / strips;
            new Strip(context, left, (i + 1) * width / strips - left).sweep(samples, step, reach, parts, plane);
        });
        context.forEachRow(() -> {
            LowerEnvelope envelope = new LowerEnvelope(context, parts, reach);
            float[] row = new float[width];
            return y -> {
                envelope.measure(plane, y, row);
                context.workers().rows().pack(row, 0, plane, y * width, width);
            };
        });
        return plane;
    }

    private record Strip(RenderContext context, int left, int width) {
        /** Down and then up, each time starting early enough to bring in what lies across the seam. */
        void sweep(short[] samples, Step step, float reach, int parts, short[] plane) {
            int height = context.height();
            int lead = Math.min((int) reach, height / 2) + 1;
            Rows rows = context.workers().rows();
            float[] distances = new float[width];
            float[] last = new float[width];
            float[] here = new float[width];
            for (int direction = 1; direction >= -1; direction -= 2) {
                Arrays.fill(distances, FAR);
                for (int i = -lead; i < height; i++) {
                    context.workers().checkCancelled();
                    int y = direction > 0 ? i : height - 1 - i;
                    rows.unpack(samples, start(y - direction), last, 0, width);
                    rows.unpack(samples, start(y), here, 0, width);
                    step.take(last, here, distances);
                    if (i >= 0) {
                        RowMath.scale(here, distances, parts * Samples.STEP, 0);
                        if (direction < 0) {
                            rows.unpack(plane, start(y), last, 0, width);
                            RowMath.min(here, last);
                        }
                        rows.pack(here, 0, plane, start(y), width);
                    }
                }
            }
        }

        private int start(int y) {
            return Math.floorMod(y, context.height()) * context.width() + left;
        }
    }
}
