package patina.algorithm.blur.path;

import java.util.function.Supplier;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.math.RowMath;
import patina.simd.Lookups;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A walk from each pixel of a picture and of a margin of one pixel round it. A pixel's numbers lie side by side, so
 * that one vector holds them all: the way right and down to its walk's end, then each plane's value along the walk.
 */
final class Walks {
    private static final int FIRST_PLANE = 2;

    /** What the walks of so small a tile read stays in the processor's cache. */
    private static final int MOST_TILE_WIDTH = 256;

    private static final int TILE_HEIGHT = 256;

    /** Walks meet a new row in scattered pieces. One sweep, so many rows ahead, fetches it sooner. */
    private static final int PREFETCH_ROWS = 16;

    private final BlurSource source;
    private final int width;
    private final int height;

    /** How many numbers a pixel has. */
    private final int depth;

    private float[] pixels;

    /** Each thread gets its own steps, which give the way from each pixel to the end of its first step. */
    Walks(BlurSource source, Supplier<BilinearReader.Motion> steps) {
        this.source = source;
        width = source.width() + 2;
        height = source.height() + 2;
        depth = FIRST_PLANE + source.channels().count();
        pixels = new float[width * height * depth + Lookups.SLACK];
        source.workers().forEach(height, RenderContext.rowsPerRun(width), () -> {
            BilinearReader.Motion step = steps.get();
            float[][] rows = new float[depth][width];
            return y -> {
                step.places(y, rows[0], rows[1]);
                for (int plane = FIRST_PLANE; plane < depth; plane++) {
                    source.read(plane - FIRST_PLANE, -1, y - 1, width, rows[plane], 0);
                }
                for (int number = 0; number < depth; number++) {
                    scatter(rows[number], pixels, y * width * depth + number);
                }
            };
        });
    }

    /** Each pass merges each pixel with the one at the end of its walk, and appends that one's walk to its own. */
    void lengthen(int passes, PathMerge merge) {
        int across = (width + MOST_TILE_WIDTH - 1) / MOST_TILE_WIDTH;
        int tileWidth = (width + across - 1) / across;
        int tiles = across * ((height + TILE_HEIGHT - 1) / TILE_HEIGHT);
        float[] spare = new float[pixels.length];
        for (int pass = 0; pass < passes; pass++) {
            float[] target = spare;
            source.workers().forEach(tiles, tile -> {
                // All tiles are equally wide, so the last in a row may do some pixels again.
                int left = Math.min(tile % across * tileWidth, width - tileWidth);
                lengthenTile(left, tile / across * TILE_HEIGHT, tileWidth, merge, target);
            });
            spare = pixels;
            pixels = target;
        }
    }

    /** The planes within the margin. */
    Texture finish() {
        return BlurTarget.paint(source, () -> (y, rows) -> {
            for (int plane = 0; plane < rows.length; plane++) {
                gather(pixels, ((y + 1) * width + 1) * depth + FIRST_PLANE + plane, rows[plane]);
            }
        });
    }

    private void lengthenTile(int left, int top, int count, PathMerge merge, float[] target) {
        BilinearReader reader = new BilinearReader(source, Axes.both(1), count);
        float[] merged = new float[count * depth];
        float[] ends = new float[merged.length + Lookups.SLACK];
        float[] right = new float[count];
        float[] down = new float[count];
        float[] columns = new float[count];
        RowMath.count(columns, left, 1);
        BilinearReader.Motion toEnd = (y, xs, ys) -> {
            RowMath.copy(xs, right);
            RowMath.add(xs, columns, 1);
            RowMath.scale(ys, down, 1, y);
        };
        for (int y = top; y < Math.min(height, top + TILE_HEIGHT); y++) {
            source.workers().checkCancelled();
            int ahead = Math.min(height - 1, y + PREFETCH_ROWS);
            System.arraycopy(pixels, (ahead * width + left) * depth, merged, 0, merged.length);
            System.arraycopy(pixels, (y * width + left) * depth, merged, 0, merged.length);
            gather(merged, 0, right);
            gather(merged, 1, down);
            reader.aim(toEnd, y);
            reader.readPixels(pixels, depth, ends);
            merge.into(merged, 1, ends);
            appendWalks(right, down, ends, merged);
            System.arraycopy(merged, 0, target, (y * width + left) * depth, merged.length);
        }
    }

    private void appendWalks(float[] right, float[] down, float[] ends, float[] merged) {
        for (int x = 0; x < right.length; x++) {
            merged[x * depth] = right[x] + ends[x * depth];
            merged[x * depth + 1] = down[x] + ends[x * depth + 1];
        }
    }

    /** Fills the row with one number of each pixel, from the number at {@code first} on. */
    private void gather(float[] numbers, int first, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = numbers[first + x * depth];
        }
    }

    private void scatter(float[] row, float[] numbers, int first) {
        for (int x = 0; x < row.length; x++) {
            numbers[first + x * depth] = row[x];
        }
    }
}
