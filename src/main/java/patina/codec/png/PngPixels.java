package patina.codec.png;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import patina.codec.image.IndexedColors;
import patina.codec.reader.Rasters;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Texture;

/** Unpacks the bytes of a PNG row into planes, by the file's depth, colour type, palette and transparency. */
final class PngPixels {
    private final int depth;
    private final int samplesPerPixel;
    private final boolean indexed;
    private final Channels channels;

    /** For each plane that comes from a sample, the 15-bit value of every stored one. */
    private final short[][] tables;

    /** The samples of the one colour that is transparent, or none. */
    private final int[] key;

    PngPixels(int depth, int colorType, byte[] palette, byte[] transparency) throws IOException {
        if (!allowedDepths(colorType).contains(depth)) {
            throw new IOException("PNG has no colour type " + colorType + " of depth " + depth);
        }
        this.depth = depth;
        indexed = (colorType & Png.PALETTE) != 0;
        Channels stored = Channels.of((colorType & Png.COLOR) != 0, (colorType & Png.ALPHA) != 0);
        samplesPerPixel = indexed ? 1 : stored.count();
        boolean keyed = !indexed && !stored.hasAlpha() && transparency.length == 2 * samplesPerPixel;
        key = new int[keyed ? samplesPerPixel : 0];
        ByteBuffer keys = ByteBuffer.wrap(transparency);
        Arrays.setAll(key, i -> keys.getShort(2 * i) & ((1 << depth) - 1));
        if (indexed) {
            IndexedColors colors = palette(palette, transparency);
            channels = colors.channels();
            tables = colors.tables(1 << depth);
        } else {
            channels = Channels.of(stored.isColor(), stored.hasAlpha() || keyed);
            tables = new short[samplesPerPixel][];
            Arrays.fill(tables, Rasters.levels(depth));
        }
    }

    Channels channels() {
        return channels;
    }

    int rowBytes(int pixels) {
        return (pixels * samplesPerPixel * depth + 7) / 8;
    }

    /** Stores {@code count} pixels that start at byte {@code from}, at every {@code step}th place from {@code to}. */
    void store(byte[] row, int from, int count, Texture into, int to, int step) {
        for (int plane = 0; plane < tables.length; plane++) {
            short[] table = tables[plane];
            short[] samples = into.plane(plane);
            int first = indexed ? 0 : plane;
            for (int x = 0; x < count; x++) {
                samples[to + x * step] = table[sample(row, from, first + x * samplesPerPixel)];
            }
        }
        for (int x = 0; x < count && key.length > 0; x++) {
            boolean clear = true;
            for (int i = 0; i < key.length; i++) {
                clear &= sample(row, from, x * samplesPerPixel + i) == key[i];
            }
            into.alphaPlane()[to + x * step] = clear ? 0 : Samples.ONE;
        }
    }

    private int sample(byte[] row, int from, int index) {
        if (depth == 8) {
            return row[from + index] & 255;
        }
        if (depth == 16) {
            return (row[from + 2 * index] & 255) << 8 | (row[from + 2 * index + 1] & 255);
        }
        int bit = index * depth;
        return (row[from + bit / 8] >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
    }

    private static List<Integer> allowedDepths(int colorType) {
        return switch (colorType) {
            case 0 -> List.of(1, 2, 4, 8, 16);
            case Png.COLOR | Png.PALETTE -> List.of(1, 2, 4, 8);
            case Png.COLOR, Png.ALPHA, Png.COLOR | Png.ALPHA -> List.of(8, 16);
            default -> List.of();
        };
    }

    private static IndexedColors palette(byte[] rgb, byte[] alpha) throws IOException {
        if (rgb.length < 3) {
            throw new IOException("its palette is missing");
        }
        int[] argb = new int[rgb.length / 3];
        for (int i = 0; i < argb.length; i++) {
            int opacity = i < alpha.length ? alpha[i] : 255;
            argb[i] = opacity << 24 | (rgb[3 * i] & 255) << 16 | (rgb[3 * i + 1] & 255) << 8 | (rgb[3 * i + 2] & 255);
        }
        return new IndexedColors(argb);
    }
}
