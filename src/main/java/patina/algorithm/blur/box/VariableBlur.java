package patina.algorithm.blur.box;

import java.util.stream.IntStream;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.PaddedImage;
import patina.simd.Lookups;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Texture;

/**
 * A box whose radius differs from pixel to pixel, read from a {@link SummedArea} table at constant cost. Each further
 * pass blurs the result of the last with the same radii.
 */
public final class VariableBlur {
    /** Bounds the margin, and so the memory, to this part of a side. */
    private static final int SIDES_PER_MARGIN = 8;

    private static final int TILE_WIDTH = SummedArea.MOST_READ;
    private static final int TILE_HEIGHT = 16;

    private VariableBlur() {}

    /** The radius, in pixels, applies where the grey {@code amount} is white. */
    public static Texture apply(BlurSource source, Texture amount, float radius, int passes) {
        Edges outside = source.options().outside();
        int reach = (int) radius + 1;
        Axes<Integer> margin = passes == 1
                ? Axes.both(0)
                : new Axes<>(margin(outside.x(), reach, source.width()), margin(outside.y(), reach, source.height()));
        PaddedImage padded = PaddedImage.read(source, margin);
        SummedArea sums = new SummedArea(padded.width(), padded.height(), outside, reach, source.workers());
        BlurSource amounts = new BlurSource(amount, source.options().forMaps(), source.workers());
        for (int plane = 0; plane < padded.planes().length; plane++) {
            float[] values = padded.planes()[plane];
            int needed = source.isFlat(plane) ? 0 : passes;
            for (int pass = 0; pass < needed; pass++) {
                sums.sum(values, source.border(plane));
                blur(padded, sums, amounts, radius, values);
            }
        }
        return padded.finish();
    }

    /** Goes by tiles: under a steep map one row's corners lie all over the table, but the next row's are near. */
    private static void blur(PaddedImage padded, SummedArea sums, BlurSource amounts, float radius, float[] plane) {
        amounts.workers().forEach((padded.height() + TILE_HEIGHT - 1) / TILE_HEIGHT, 1, () -> {
            SummedArea.Reader reader = sums.reader();
            float[] radii = new float[TILE_WIDTH + Lookups.SLACK];
            float[] blurred = new float[radii.length];
            return band -> {
                int top = band * TILE_HEIGHT;
                int bottom = Math.min(padded.height(), top + TILE_HEIGHT);
                IntStream.range(top, bottom).forEach(reader::fetch);
                for (int left = 0; left < padded.width(); left += TILE_WIDTH) {
                    amounts.workers().checkCancelled();
                    int count = Math.min(TILE_WIDTH, padded.width() - left);
                    for (int y = top; y < bottom; y++) {
                        amounts.read(
                                0,
                                left - padded.margin().x(),
                                y - padded.margin().y(),
                                count,
                                radii,
                                0);
                        scale(radii, radius, count);
                        reader.average(left, y, count, radii, blurred);
                        keepBlurred(blurred, radii, plane, y * padded.width() + left, count);
                    }
                }
            };
        });
    }

    private static void scale(float[] row, float factor, int count) {
        for (int x = 0; x < count; x++) {
            row[x] *= factor;
        }
    }

    /** A pixel with no radius keeps its very value, not the table's rounding of it. */
    private static void keepBlurred(float[] blurred, float[] radii, float[] plane, int to, int count) {
        for (int x = 0; x < count; x++) {
            if (radii[x] > 0) {
                plane[to + x] = blurred[x];
            }
        }
    }

    /** A blurred picture still wraps or mirrors, but it has spread over a clamped edge or a border. */
    private static int margin(Edge edge, int reach, int side) {
        return edge == Edge.WRAP || edge == Edge.MIRROR ? 0 : Math.min(reach + 1, side / SIDES_PER_MARGIN + 16);
    }
}
