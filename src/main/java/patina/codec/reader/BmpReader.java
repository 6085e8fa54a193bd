package patina.codec.reader;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Decodes the BMP files that can have alpha. ImageIO's plug-in sees it under some kinds of header only. */
public final class BmpReader {
    /** The lengths of the headers of Windows 3, of Adobe's two, of OS/2, and of Windows' versions 4 and 5. */
    private static final Set<Integer> HEADERS = Set.of(40, 52, 56, 64, 108, 124);

    private static final int SHORTEST_WITH_ALPHA_MASK = 56;

    /** Compressions: none, or none with three or four masks that say which bits each channel has. */
    private static final int PLAIN = 0;

    private static final int THREE_MASKS = 3;
    private static final int FOUR_MASKS = 6;

    private static final int HIGH_BYTE = 0xff000000;

    private BmpReader() {}

    /** Empty for a kind of BMP that cannot have alpha. */
    public static Optional<Texture> read(ImageInputStream in) throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        in.seek(10);
        long pixelsAt = in.readUnsignedInt();
        int headerBytes = in.readInt();
        if (!HEADERS.contains(headerBytes)) {
            return Optional.empty();
        }
        int width = in.readInt();
        int height = in.readInt();
        in.seek(28);
        int depth = in.readUnsignedShort();
        int compression = in.readInt();
        boolean masked = compression == THREE_MASKS || compression == FOUR_MASKS;
        if (!(depth == 32 && compression == PLAIN) && !((depth == 16 || depth == 32) && masked)) {
            return Optional.empty();
        }
        int[] masks = {0xff0000, 0xff00, 0xff, 0};
        boolean declared = compression == FOUR_MASKS || (masked && headerBytes >= SHORTEST_WITH_ALPHA_MASK);
        in.seek(54);
        in.readFully(masks, 0, declared ? 4 : masked ? 3 : 0);
        if (!declared && depth == 32 && ((masks[0] | masks[1] | masks[2]) & HIGH_BYTE) == 0) {
            masks[3] = HIGH_BYTE;
        }
        Size size = UnsupportedImageException.checkedSize(width, Math.abs(height));
        in.seek(pixelsAt == 0 ? Math.max(in.getStreamPosition(), 14 + headerBytes) : pixelsAt);
        Texture texture = pixels(in, size, depth / 8, height > 0, masks);
        // A byte that a program does not use is all zeros or, where it has no mask, all ones.
        boolean unused = masks[3] != 0
                && (Rasters.isFlat(texture.alphaPlane(), 0)
                        || (!declared && Rasters.isFlat(texture.alphaPlane(), Samples.ONE)));
        return Optional.of(unused ? texture.withoutAlpha() : texture);
    }

    private static Texture pixels(ImageInputStream in, Size size, int pixelBytes, boolean bottomUp, int[] masks)
            throws IOException {
        int rowBytes = (size.width() * pixelBytes + 3) / 4 * 4;
        if ((long) rowBytes * size.height() > in.length()) {
            throw new EOFException();
        }
        short[][] planes = new short[masks[3] == 0 ? 3 : 4][size.pixels()];
        ByteBuffer row = ByteBuffer.allocate(rowBytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < size.height(); y++) {
            in.readFully(row.array());
            int start = (bottomUp ? size.height() - 1 - y : y) * size.width();
            for (int plane = 0; plane < planes.length; plane++) {
                int mask = masks[plane];
                // Of a mask wider than 16 bits, the lowest are dropped.
                int shift = Math.max(Integer.numberOfTrailingZeros(mask), 16 - Integer.numberOfLeadingZeros(mask));
                for (int x = 0; x < size.width() && mask != 0; x++) {
                    int pixel = pixelBytes == 2 ? row.getChar(2 * x) : row.getInt(4 * x);
                    planes[plane][start + x] = Samples.fromRange((pixel & mask) >>> shift, mask >>> shift);
                }
            }
        }
        return Texture.of(size, planes);
    }
}
