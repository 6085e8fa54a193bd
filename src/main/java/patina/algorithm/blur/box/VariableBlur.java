package patina.algorithm.blur.box;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.PaddedImage;
import patina.math.RowMath;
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

    /** Up to this reach, each tile has a table of its own, which stays in the processor's cache. */
    private static final int MOST_TILED_REACH = 64;

    private static final int TILE_WIDTH = Radii.MOST;
    private static final int TILE_HEIGHT = 128;

    /** How many rows of one large table a thread takes at a time. */
    private static final int BAND_HEIGHT = 16;

    private final PaddedImage padded;
    private final BlurSource amounts;
    private final float radius;
    private final int tilesAcross;

    /** What {@link Radii#findRuns} gave for each row of each tile, since every pass over every plane needs it. */
    private final byte[] @Nullable [] runs;

    private VariableBlur(PaddedImage padded, Texture amount, float radius) {
        this.padded = padded;
        this.radius = radius;
        amounts = new BlurSource(
                amount, padded.source().options().forMaps(), padded.source().workers());
        tilesAcross = (padded.width() + TILE_WIDTH - 1) / TILE_WIDTH;
        runs = new byte[tilesAcross * padded.height()][];
    }

    /** The radius, in pixels, applies where the grey {@code amount} is white. */
    public static Texture apply(BlurSource source, Texture amount, float radius, int passes) {
        Edges outside = source.options().outside();
        int reach = (int) radius + 1;
        Axes<Integer> margin = passes == 1
                ? Axes.both(0)
                : new Axes<>(margin(outside.x(), reach, source.width()), margin(outside.y(), reach, source.height()));
        PaddedImage padded = PaddedImage.read(source, margin);
        VariableBlur blur = new VariableBlur(padded, amount, radius);
        Axes<Integer> size = new Axes<>(padded.width(), padded.height());
        boolean tiled = reach <= MOST_TILED_REACH && SummedArea.hasMargin(size, reach);
        Pass pass = tiled ? blur.tiledPass(size, reach) : blur.wholePass(size, reach);
        float[][] planes = padded.planes();
        for (int plane = 0; plane < planes.length; plane++) {
            int needed = source.isFlat(plane) ? 0 : passes;
            for (int done = 0; done < needed; done++) {
                pass.blur(plane);
            }
        }
        return padded.finish();
    }

    /** Replaces one plane of the picture by a blurred one. */
    @FunctionalInterface
    private interface Pass {
        void blur(int plane);
    }

    private Pass tiledPass(Axes<Integer> size, int reach) {
        Axes<Integer> tile = new Axes<>(Math.min(TILE_WIDTH, size.x()), Math.min(TILE_HEIGHT, size.y()));
        float[][] spare = padded.allocate(1);
        return plane -> {
            float[] values = padded.planes()[plane];
            amounts.workers().forEachTile(size.x(), size.y(), TILE_WIDTH, TILE_HEIGHT, () -> {
                SummedArea sums = table(size, tile, reach);
                TileWriter writer = new TileWriter(sums.reader(), values, spare[0]);
                return (left, top) -> {
                    sums.sumWindow(values, padded.source().border(plane), left, top);
                    writer.write(left / TILE_WIDTH, top, Math.min(size.y(), top + TILE_HEIGHT));
                };
            });
            padded.planes()[plane] = spare[0];
            spare[0] = values;
        };
    }

    /** Goes by tiles too: under a steep map one row's corners lie all over the table, but the next row's are near. */
    private Pass wholePass(Axes<Integer> size, int reach) {
        SummedArea sums = table(size, size, reach);
        return plane -> {
            float[] values = padded.planes()[plane];
            sums.sum(values, padded.source().border(plane));
            amounts.workers().forEach((size.y() + BAND_HEIGHT - 1) / BAND_HEIGHT, 1, () -> {
                SummedArea.Reader reader = sums.reader();
                TileWriter writer = new TileWriter(reader, values, values);
                return band -> {
                    int top = band * BAND_HEIGHT;
                    int bottom = Math.min(size.y(), top + BAND_HEIGHT);
                    IntStream.range(top, bottom).forEach(reader::fetch);
                    IntStream.range(0, tilesAcross).forEach(column -> writer.write(column, top, bottom));
                };
            });
        };
    }

    private SummedArea table(Axes<Integer> size, Axes<Integer> window, int reach) {
        return new SummedArea(size, window, padded.source().options().outside(), reach, amounts.workers());
    }

    /** Blurs tiles of one plane into another, or into itself, for one thread. */
    private final class TileWriter {
        private final SummedArea.Reader reader;
        private final float[] source;
        private final float[] target;
        private final Radii radii = new Radii();
        private final float[] blurred = new float[radii.values.length];

        TileWriter(SummedArea.Reader reader, float[] source, float[] target) {
            this.reader = reader;
            this.source = source;
            this.target = target;
        }

        void write(int column, int top, int bottom) {
            int left = column * TILE_WIDTH;
            int count = Math.min(TILE_WIDTH, padded.width() - left);
            for (int y = top; y < bottom; y++) {
                amounts.workers().checkCancelled();
                amounts.read(0, left - padded.margin().x(), y - padded.margin().y(), count, radii.values, 0);
                RowMath.scale(radii.values, radii.values, radius, 0);
                radii.split(amounts.workers(), count);
                reader.average(left, y, count, radii, runsOf(y * tilesAcross + column, count), blurred);
                keepSharp(y * padded.width() + left, count);
                System.arraycopy(blurred, 0, target, y * padded.width() + left, count);
            }
        }

        private byte[] runsOf(int piece, int count) {
            byte[] known = runs[piece];
            if (known == null) {
                known = radii.findRuns(count);
                runs[piece] = known;
            }
            return known;
        }

        /** A pixel with no radius keeps its very value, not the table's rounding of it. */
        private void keepSharp(int from, int count) {
            float[] values = radii.values;
            for (int x = 0; x < count; x++) {
                if (values[x] <= 0) {
                    blurred[x] = source[from + x];
                }
            }
        }
    }

    /** A blurred picture still wraps or mirrors, but it has spread over a clamped edge or a border. */
    private static int margin(Edge edge, int reach, int side) {
        return edge == Edge.WRAP || edge == Edge.MIRROR ? 0 : Math.min(reach + 1, side / SIDES_PER_MARGIN + 16);
    }
}
