package patina.codec.reader;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Channels;
import patina.texture.Size;
import patina.texture.Texture;

/** Decodes Targa files. The ImageIO plug-in for them fails on tiny files and on grey with alpha. */
public final class TgaReader {
    public static final int HEADER_BYTES = 18;

    /** Image types, and the bit that makes each run-length encoded. */
    private static final int INDEXED = 1;

    private static final int TRUE_COLOR = 2;
    private static final int GREY = 3;
    private static final int RUN_LENGTH = 8;

    /** Bits of the descriptor. */
    private static final int ALPHA_BITS = 15;

    private static final int FROM_RIGHT = 16;
    private static final int FROM_TOP = 32;

    private static final int LONGEST_RUN = 128;
    private static final Set<Integer> COLOR_DEPTHS = Set.of(15, 16, 24, 32);

    private final DataInputStream in;
    private final int type;
    private final int depth;
    private final int descriptor;
    private final int[] palette;
    private final byte[] bytes = new byte[4];
    private int leftInPacket;
    private boolean repeating;
    private int argb;

    /** The format has no signature, so this goes by whether the fields make sense together. */
    public static boolean isHeader(byte[] header) {
        if (header.length < HEADER_BYTES || (header[17] & 0xc0) != 0) {
            return false;
        }
        int depth = header[16];
        boolean hasPalette = header[1] == 1 && COLOR_DEPTHS.contains((int) header[7]);
        return (hasPalette || header[1] == 0)
                && switch (header[2] & ~RUN_LENGTH) {
                    case INDEXED -> hasPalette && (depth == 8 || depth == 16);
                    case TRUE_COLOR -> COLOR_DEPTHS.contains(depth);
                    case GREY -> depth == 8 || depth == 16;
                    default -> false;
                };
    }

    public static Texture read(InputStream file, long fileBytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(file.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        Size size = UnsupportedImageException.checkedSize(header.getChar(12), header.getChar(14));
        if (size.pixels() > LONGEST_RUN * fileBytes) {
            throw new EOFException();
        }
        TgaReader reader = new TgaReader(new DataInputStream(file), header);
        int colorDepth = reader.is(INDEXED) ? header.get(7) : reader.depth;
        boolean declared = (reader.descriptor & ALPHA_BITS) != 0;
        boolean alpha = colorDepth == 32 || (colorDepth == 16 && (declared || reader.is(GREY)));
        Texture texture = reader.pixels(size, Channels.of(!reader.is(GREY), alpha));
        // Some programs fill a spare fourth byte with alpha without saying so, and others with zeros.
        return alpha && !declared && Rasters.isFlat(texture.alphaPlane(), 0) ? texture.withoutAlpha() : texture;
    }

    private TgaReader(DataInputStream in, ByteBuffer header) throws IOException {
        this.in = in;
        type = header.get(2);
        depth = header.get(16);
        descriptor = header.get(17);
        in.skipNBytes(header.get(0) & 255);
        int first = header.getChar(3);
        palette = new int[header.get(1) == 0 ? 0 : first + header.getChar(5)];
        for (int i = first; i < palette.length; i++) {
            palette[i] = color(readBits(header.get(7)), header.get(7));
        }
    }

    private boolean is(int plainType) {
        return (type & ~RUN_LENGTH) == plainType;
    }

    private Texture pixels(Size size, Channels channels) throws IOException {
        short[] levels = Rasters.levels(8);
        short[][] planes = new short[channels.count()][size.pixels()];
        for (int row = 0; row < size.height(); row++) {
            int y = (descriptor & FROM_TOP) != 0 ? row : size.height() - 1 - row;
            for (int column = 0; column < size.width(); column++) {
                int at = y * size.width() + ((descriptor & FROM_RIGHT) != 0 ? size.width() - 1 - column : column);
                advance();
                for (int plane = 0; plane < planes.length; plane++) {
                    planes[plane][at] = levels[argb >> (plane == channels.colors() ? 24 : 16 - 8 * plane) & 255];
                }
            }
        }
        return Texture.of(size, planes);
    }

    /** Moves {@link #argb} on to the next pixel. A packet may run over the end of a row. */
    private void advance() throws IOException {
        if ((type & RUN_LENGTH) != 0 && leftInPacket-- == 0) {
            int packet = in.readUnsignedByte();
            leftInPacket = packet % LONGEST_RUN;
            repeating = packet >= LONGEST_RUN;
        } else if (repeating) {
            return;
        }
        int value = readBits(depth);
        if (is(INDEXED) && value >= palette.length) {
            throw new IOException("a pixel names a colour that its palette lacks");
        }
        argb = is(INDEXED) ? palette[value] : is(GREY) ? value << 16 : color(value, depth);
    }

    private int readBits(int bits) throws IOException {
        int count = (bits + 7) / 8;
        in.readFully(bytes, 0, count);
        int value = 0;
        for (int i = 0; i < count; i++) {
            value |= (bytes[i] & 255) << (8 * i);
        }
        return value;
    }

    /** Two bytes hold five bits of each colour and one of alpha. */
    private static int color(int value, int bits) {
        if (bits > 16) {
            return value;
        }
        int widened = (value >> 15) * 0xff000000;
        for (int i = 0; i < 3; i++) {
            widened |= (((value >> (5 * i) & 31) * 255 + 15) / 31) << (8 * i);
        }
        return widened;
    }
}
