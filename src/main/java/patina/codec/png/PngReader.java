package patina.codec.png;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import patina.codec.compression.Zlib;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Size;
import patina.texture.Texture;

/** Decodes every kind of PNG straight into planes. Unlike ImageIO's reader, it notices wrong checksums. */
public final class PngReader {
    /** The pixels of one pass of an interlaced file: the first of them, and the steps between them. */
    private record Pass(int left, int top, int stepX, int stepY) {}

    private static final List<Pass> WHOLE = List.of(new Pass(0, 0, 1, 1));
    private static final List<Pass> ADAM_7 = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    private PngReader() {}

    public static Texture read(InputStream in, long fileBytes) throws IOException {
        PngChunks chunks = new PngChunks(in);
        byte[] fields = chunks.type().equals("IHDR") ? chunks.data(13) : new byte[0];
        if (fields.length != 13) {
            throw new IOException("it has no PNG header");
        }
        chunks.next();
        ByteBuffer header = ByteBuffer.wrap(fields);
        Size size = UnsupportedImageException.checkedSize(header.getInt(), header.getInt());
        byte[] palette = {};
        byte[] transparency = {};
        for (; !chunks.type().equals("IDAT"); chunks.next()) {
            if (chunks.type().equals("PLTE")) {
                palette = chunks.data(3 * 256);
            } else if (chunks.type().equals("tRNS")) {
                transparency = chunks.data(256);
            }
        }
        PngPixels pixels = new PngPixels(fields[8], fields[9], palette, transparency);
        if ((long) pixels.rowBytes(size.width()) * size.height() > Zlib.BEST_COMPRESSION * fileBytes) {
            throw new EOFException();
        }
        Texture texture = Texture.of(size, new short[pixels.channels().count()][size.pixels()]);
        inflate(chunks, fields[12] == 0 ? WHOLE : ADAM_7, pixels, texture);
        while (chunks.type().equals("IDAT")) {
            chunks.next();
        }
        return texture;
    }

    private static void inflate(PngChunks chunks, List<Pass> passes, PngPixels pixels, Texture into)
            throws IOException {
        Inflater inflater = new Inflater();
        try {
            DataInputStream rows = new DataInputStream(new InflaterInputStream(chunks, inflater, 1 << 16));
            for (Pass pass : passes) {
                readPass(rows, pass, pixels, into);
            }
        } finally {
            inflater.end();
        }
    }

    private static void readPass(DataInputStream rows, Pass pass, PngPixels pixels, Texture into) throws IOException {
        int count = (into.width() - pass.left + pass.stepX - 1) / pass.stepX;
        int step = pixels.rowBytes(1);
        // Each row starts with a pixel of zeros, which is what the filters see left of the picture.
        byte[] row = new byte[step + pixels.rowBytes(count)];
        byte[] above = new byte[row.length];
        for (int y = pass.top; y < into.height() && count > 0; y += pass.stepY) {
            int filter = rows.readUnsignedByte();
            rows.readFully(row, step, row.length - step);
            unfilter(filter, row, above, step);
            pixels.store(row, step, count, into, y * into.width() + pass.left, pass.stepX);
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    private static void unfilter(int filter, byte[] row, byte[] above, int step) throws IOException {
        switch (filter) {
            case Png.NONE -> {}
            case Png.SUB -> {
                for (int i = step; i < row.length; i++) {
                    row[i] += row[i - step];
                }
            }
            case Png.UP -> {
                for (int i = step; i < row.length; i++) {
                    row[i] += above[i];
                }
            }
            case Png.AVERAGE -> {
                for (int i = step; i < row.length; i++) {
                    row[i] += (byte) (((row[i - step] & 255) + (above[i] & 255)) >> 1);
                }
            }
            case Png.PAETH -> {
                for (int i = step; i < row.length; i++) {
                    row[i] += (byte) Png.paeth(row[i - step] & 255, above[i] & 255, above[i - step] & 255);
                }
            }
            default -> throw new IOException("a row names an unknown filter");
        }
    }
}
