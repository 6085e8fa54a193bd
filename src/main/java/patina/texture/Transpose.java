package patina.texture;

import patina.work.Workers;

/** Exchanges a texture's rows and columns, in tiles that stay in the cache. */
public final class Transpose {
    private static final int TILE = 64;

    private Transpose() {}

    public static Texture of(Texture texture, Workers workers) {
        int width = texture.width();
        int height = texture.height();
        Texture turned = new RenderContext(texture.size().transposed(), workers).allocate(texture.channels());
        int bands = (width + TILE - 1) / TILE;
        workers.forEach(texture.channels().count() * bands, 1, () -> {
            short[] tile = new short[TILE * TILE];
            return task -> {
                short[] from = texture.plane(task / bands);
                short[] to = turned.plane(task / bands);
                int left = task % bands * TILE;
                int columns = Math.min(TILE, width - left);
                for (int top = 0; top < height; top += TILE) {
                    int rows = Math.min(TILE, height - top);
                    for (int y = 0; y < rows; y++) {
                        System.arraycopy(from, (top + y) * width + left, tile, y * TILE, columns);
                    }
                    for (int x = 0; x < columns; x++) {
                        copyColumn(tile, x, to, (left + x) * height + top, rows);
                    }
                }
            };
        });
        return turned;
    }

    private static void copyColumn(short[] tile, int x, short[] plane, int to, int rows) {
        for (int y = 0; y < rows; y++) {
            plane[to + y] = tile[y * TILE + x];
        }
    }
}
