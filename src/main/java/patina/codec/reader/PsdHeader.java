package patina.codec.reader;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.FileBytes;
import patina.codec.image.IndexedColors;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Size;

/**
 * What a Photoshop file says about its composite, the picture of all layers together.
 *
 * @param large whether it is in the format for large documents, which has wider lengths
 * @param palette the colours, if they are indexed
 * @param transparent whether the channel after the colours is alpha, rather than a saved selection
 */
record PsdHeader(
        boolean large, int channels, Size size, int bits, int mode, IndexedColors palette, boolean transparent) {
    private static final int PALETTE_BYTES = 3 * 256;

    /** The resource whose fifth byte says whether the composite is real or a blank. */
    private static final int VERSION_INFO = 1057;

    /** The keys of the blocks that hold the layers of a file with 16 or 32 bits. */
    private static final Set<String> DEEP_LAYERS = Set.of("Lr16", "Lr32", "Layr");

    private static final Set<String> MERGED_TRANSPARENCY = Set.of("Mtrn", "Mt16", "Mt32");

    /** Leaves the stream at the composite. */
    static PsdHeader read(ImageInputStream in) throws IOException {
        in.seek(4);
        boolean large = in.readShort() == 2;
        in.seek(12);
        int channels = in.readUnsignedShort();
        int height = in.readInt();
        Size size = UnsupportedImageException.checkedSize(in.readInt(), height);
        int bits = in.readUnsignedShort();
        int mode = in.readUnsignedShort();
        byte[] colors = FileBytes.next(in, in.readUnsignedInt());
        // All reds come first, then all greens, then all blues.
        int[] palette = new int[colors.length < PALETTE_BYTES ? 0 : 256];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = 0xff000000 | (colors[i] & 255) << 16 | (colors[256 + i] & 255) << 8 | (colors[512 + i] & 255);
        }
        checkResources(in, end(in, false));
        long layersEnd = end(in, large);
        boolean transparent = isTransparent(in, layersEnd, large);
        in.seek(layersEnd);
        return new PsdHeader(large, channels, size, bits, mode, new IndexedColors(palette), transparent);
    }

    /** Reads a length, and gives the place where what follows it ends. */
    private static long end(ImageInputStream in, boolean wide) throws IOException {
        long length = wide ? in.readLong() & Long.MAX_VALUE / 2 : in.readUnsignedInt();
        return in.getStreamPosition() + length;
    }

    private static void checkResources(ImageInputStream in, long end) throws IOException {
        while (in.getStreamPosition() + 12 <= end) {
            in.skipBytes(4);
            int id = in.readUnsignedShort();
            in.skipBytes(in.readUnsignedByte() | 1); // A name, which with its length fills an even number of bytes.
            long length = in.readUnsignedInt();
            long start = in.getStreamPosition();
            if (id == VERSION_INFO && length > 4 && FileBytes.next(in, 5)[4] == 0) {
                throw new UnsupportedImageException(
                        "it holds layers but no picture of them together: save it with Maximize Compatibility on");
            }
            in.seek(start + length + length % 2);
        }
        in.seek(end);
    }

    /** A file says so by a negative count of layers, or by a block of its own. */
    private static boolean isTransparent(ImageInputStream in, long end, boolean large) throws IOException {
        if (in.getStreamPosition() == end) {
            return false;
        }
        long layersEnd = end(in, large);
        if (layersEnd > in.getStreamPosition()) {
            return in.readShort() < 0;
        }
        if (in.getStreamPosition() < end) {
            in.seek(end(in, false)); // The global mask.
        }
        while (in.getStreamPosition() + 12 <= end) {
            String key = new String(FileBytes.next(in, 8), 4, 4, StandardCharsets.US_ASCII);
            long blockEnd = end(in, large);
            if (MERGED_TRANSPARENCY.contains(key) || DEEP_LAYERS.contains(key)) {
                return MERGED_TRANSPARENCY.contains(key) || in.readShort() < 0;
            }
            in.seek(blockEnd + Math.floorMod(in.getStreamPosition() - blockEnd, 4));
        }
        return false;
    }
}
