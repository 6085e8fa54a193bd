package patina.algorithm.blur.path;

import java.util.function.Supplier;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.math.RowMath;
import patina.simd.Lookups;
import patina.simd.Taps;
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
        int tileWidth = Math.min(width, ((width - 1) / across / Taps.WIDEST + 1) * Taps.WIDEST);
        int tiles = across * ((height + TILE_HEIGHT - 1) / TILE_HEIGHT);
        float[] spare = new float[pixels.length];
        for (int pass = 0; pass < passes; pass++) {
            float[] target = spare;
            source.workers().forEach(tiles, tile -> {
                // All tiles are the same number of vectors wide, so the last in a row may do some pixels again.
                int left = Math.min(tile % across * tileWidth, width - tileWidth);
                int top = tile / across * TILE_HEIGHT;
                TileRows rows = new TileRows(left, tileWidth);
                for (int y = top; y < Math.min(height, top + TILE_HEIGHT); y++) {
                    source.workers().checkCancelled();
                    rows.lengthen(y, merge, target);
                }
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

    /** Works on the rows of one tile. */
    private final class TileRows {
        private final int left;
        private final BilinearReader reader;
        private final float[] merged;
        private final float[] ends;
        private final float[] columns;
        private final float[] right;
        private final float[] down;

        TileRows(int left, int count) {
            this.left = left;
            reader = new BilinearReader(source, Axes.both(1), count);
            merged = new float[count * depth];
            ends = new float[merged.length + Lookups.SLACK];
            columns = new float[count];
            right = new float[count];
            down = new float[count];
            RowMath.count(columns, left, 1);
        }

        void lengthen(int y, PathMerge merge, float[] target) {
            int ahead = Math.min(height - 1, y + PREFETCH_ROWS);
            System.arraycopy(pixels, (ahead * width + left) * depth, merged, 0, merged.length);
            System.arraycopy(pixels, (y * width + left) * depth, merged, 0, merged.length);
            reader.aim(this::findEnds, y);
            reader.readPixels(pixels, depth, ends);
            merge.into(merged, 1, ends);
            appendWalks();
            System.arraycopy(merged, 0, target, (y * width + left) * depth, merged.length);
        }

        private void findEnds(int y, float[] xs, float[] ys) {
            gather(merged, 0, right);
            gather(merged, 1, down);
            RowMath.copy(xs, right);
            RowMath.add(xs, columns, 1);
            RowMath.scale(ys, down, 1, y);
        }

        private void appendWalks() {
            for (int x = 0; x < right.length; x++) {
                merged[x * depth] = right[x] + ends[x * depth];
                merged[x * depth + 1] = down[x] + ends[x * depth + 1];
            }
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
