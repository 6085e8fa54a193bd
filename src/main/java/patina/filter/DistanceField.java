package patina.filter;

import java.util.Arrays;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * Exact Euclidean distances on a tile, in linear time: first along each column, then across each row by
 * {@link LowerEnvelope}. A result is grey, black at distance 0 and white from {@code reach} pixels on.
 */
public final class DistanceField {
    private static final int FAR = Short.MAX_VALUE;
    private static final int HALF = Samples.ONE / 2;
    private static final int STRIP = 256;
    private static final int BLOCK = 32;

    /** Brings the distances of a strip of columns from one row to the next. Rows are indices into the plane. */
    @FunctionalInterface
    private interface Step {
        void take(int lastRow, int row, int[] distances);
    }

    private DistanceField() {}

    /** To the centre of the nearest pixel that is above one half, or, without {@code bright}, that is not. */
    public static Texture toPixels(Texture grey, boolean bright, float reach, Frame frame) {
        short[] samples = grey.plane(0);
        int flip = bright ? 0 : -1;
        return measure(frame, Math.max(reach, 0.5f), 1, (lastRow, row, distances) -> {
            for (int x = 0; x < distances.length; x++) {
                int unlessSeed = (samples[row + x] - HALF - 1) >> 31 ^ flip;
                distances[x] = (distances[x] + 1) & unlessSeed;
            }
        });
    }

    /**
     * To the nearest place where the picture crosses one half between two pixels. An anti-aliased outline is thus found
     * to a fraction of a pixel, and the field has no ripples that a normal map would show.
     */
    public static Texture toContour(Texture grey, float reach, Frame frame) {
        Frame turned = frame.resized(new Size(frame.height(), frame.width()));
        short[] inRows = transpose(toCrossingsInColumns(transpose(grey.plane(0), frame), reach, turned), turned);
        short[] inColumns = toCrossingsInColumns(grey.plane(0), reach, frame);
        int width = frame.width();
        frame.forEachRow(() -> y -> {
            for (int at = y * width; at < (y + 1) * width; at++) {
                inColumns[at] = (short) Math.min(inColumns[at], inRows[at]);
            }
        });
        return Texture.of(frame.size(), inColumns);
    }

    private static short[] toCrossingsInColumns(short[] samples, float reach, Frame frame) {
        int perPixel = Math.max(1, FAR / ((int) reach + 2));
        Step step = (lastRow, row, distances) -> {
            for (int x = 0; x < distances.length; x++) {
                int last = samples[lastRow + x];
                int here = samples[row + x];
                boolean crosses = ((HALF - last) ^ (HALF - here)) < 0;
                distances[x] =
                        crosses ? Math.round(perPixel * (here - HALF - 0.5f) / (here - last)) : distances[x] + perPixel;
            }
        };
        return measure(frame, reach, perPixel, step).plane(0);
    }

    /** The plane holds distances along columns, in {@code perPixel}ths of a pixel, until its rows are finished. */
    private static Texture measure(Frame frame, float reach, int perPixel, Step step) {
        Texture result = frame.allocate(Channels.GREY);
        short[] plane = result.plane(0);
        int width = frame.width();
        frame.workers().forEach((width + STRIP - 1) / STRIP, strip -> sweep(frame, strip * STRIP, reach, step, plane));
        frame.forEachRow(() -> {
            LowerEnvelope envelope = new LowerEnvelope(width, perPixel, reach);
            float[] row = new float[width];
            return y -> {
                envelope.measure(plane, y * width, row);
                frame.workers().rows().pack(row, 0, plane, y * width, width);
            };
        });
        return result;
    }

    /** Down and then up a strip, each time starting early enough to bring in what lies across the seam. */
    private static void sweep(Frame frame, int left, float reach, Step step, short[] plane) {
        int height = frame.height();
        int lead = Math.min((int) reach, height / 2) + 1;
        int[] distances = new int[Math.min(STRIP, frame.width() - left)];
        for (int direction = 1; direction >= -1; direction -= 2) {
            Arrays.fill(distances, FAR);
            for (int i = -lead; i < height; i++) {
                frame.workers().checkCancelled();
                int y = direction > 0 ? i : height - 1 - i;
                int row = Math.floorMod(y, height) * frame.width() + left;
                step.take(Math.floorMod(y - direction, height) * frame.width() + left, row, distances);
                if (i >= 0) {
                    store(distances, plane, row, direction > 0 ? FAR : 0);
                }
            }
        }
    }

    /** Keeps the lesser of each pair. The bits of {@code unset} make a place that is still empty count as far. */
    private static void store(int[] distances, short[] plane, int row, int unset) {
        for (int x = 0; x < distances.length; x++) {
            plane[row + x] = (short) Math.min(distances[x], plane[row + x] | unset);
        }
    }

    private static short[] transpose(short[] plane, Frame frame) {
        int width = frame.width();
        int height = frame.height();
        short[] turned = new short[plane.length];
        frame.workers().forEach((height + BLOCK - 1) / BLOCK, block -> {
            int end = Math.min(height, (block + 1) * BLOCK);
            // Through a tile of its own, since rows a power of two apart would evict each other from the cache.
            short[] tile = new short[BLOCK * BLOCK];
            for (int left = 0; left < width; left += BLOCK) {
                int columns = Math.min(BLOCK, width - left);
                for (int y = block * BLOCK; y < end; y++) {
                    for (int x = 0; x < columns; x++) {
                        tile[x * BLOCK + y % BLOCK] = plane[y * width + left + x];
                    }
                }
                for (int x = 0; x < columns; x++) {
                    System.arraycopy(tile, x * BLOCK, turned, (left + x) * height + block * BLOCK, end - block * BLOCK);
                }
            }
        });
        return turned;
    }
}
