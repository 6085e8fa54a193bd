package patina.codec.reader;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patina.codec.image.DecodedImage;
import patina.codec.image.Orientation;
import patina.codec.image.SampleFormat;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Size;

/** Decodes Radiance's RGBE files, with no exposure applied. The ImageIO plug-in fails on rows that have no runs. */
public final class RadianceReader {
    /** The axis that rows follow one another on, then the one along them. Y points up. */
    private static final Pattern RESOLUTION = Pattern.compile("([-+])([XY]) +(\\d{1,9}) +([-+])[XY] +(\\d{1,9})");

    /** Exponents are stored with 128 added, and a mantissa counts 256ths. */
    private static final int BIAS = 128 + 8;

    private static final int LONGEST_LINE = 1 << 16;

    /** A count above this repeats one byte; any other is followed by so many bytes. */
    private static final int RUN = 128;

    private RadianceReader() {}

    public static DecodedImage read(InputStream file, long fileBytes) throws IOException {
        DataInputStream in = new DataInputStream(file);
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            if (line.startsWith("FORMAT=") && !line.endsWith("rgbe")) {
                throw new UnsupportedImageException("its colours are not RGB");
            }
        }
        Matcher resolution = RESOLUTION.matcher(line(in));
        if (!resolution.matches()) {
            throw new IOException("its header gives no size");
        }
        Size size = UnsupportedImageException.checkedSize(
                Integer.parseInt(resolution.group(5)), Integer.parseInt(resolution.group(3)));
        if (size.pixels() > RUN * fileBytes) {
            throw new EOFException();
        }
        float[][] planes = new float[3][size.pixels()];
        byte[] row = new byte[4 * size.width()];
        for (int y = 0; y < size.height(); y++) {
            readRow(in, row);
            for (int x = 0; x < size.width(); x++) {
                int exponent = row[4 * x + 3] & 255;
                for (int plane = 0; plane < 3 && exponent != 0; plane++) {
                    planes[plane][y * size.width() + x] =
                            Math.scalb((float) (row[4 * x + plane] & 255), exponent - BIAS);
                }
            }
        }
        boolean swap = resolution.group(2).equals("X");
        Orientation orientation = new Orientation(
                resolution.group(4).equals(swap ? "+" : "-"),
                resolution.group(1).equals(swap ? "-" : "+"),
                swap);
        return DecodedImage.of(size, SampleFormat.FLOAT, List.of(planes)).upright(orientation);
    }

    private static String line(DataInputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.readUnsignedByte(); next != '\n'; next = in.readUnsignedByte()) {
            if (line.append((char) next).length() > LONGEST_LINE) {
                throw new IOException("a line of its header has no end");
            }
        }
        return line.toString().strip();
    }

    /** A row that starts with 2, 2 and its width holds each of the four bytes by itself, in runs. */
    private static void readRow(DataInputStream in, byte[] row) throws IOException {
        int width = row.length / 4;
        in.readFully(row, 0, 4);
        if (width < 8 || row[0] != 2 || row[1] != 2 || row[2] < 0) {
            readPixels(in, row);
            return;
        }
        if ((row[2] << 8 | (row[3] & 255)) != width) {
            throw new IOException("a row has the wrong length");
        }
        for (int part = 0; part < 4; part++) {
            for (int x = 0; x < width; ) {
                int count = in.readUnsignedByte();
                boolean repeats = count > RUN;
                int end = x + (repeats ? count - RUN : count);
                if (end > width) {
                    throw new IOException("a row has the wrong length");
                }
                for (byte value = repeats ? in.readByte() : 0; x < end; x++) {
                    row[4 * x + part] = repeats ? value : in.readByte();
                }
            }
        }
    }

    /** All but the first. Mantissas of 1, 1, 1 repeat the last pixel; several such in a row count in base 256. */
    private static void readPixels(DataInputStream in, byte[] row) throws IOException {
        long unit = 1;
        for (int at = 4; at < row.length; ) {
            in.readFully(row, at, 4);
            if (row[at] != 1 || row[at + 1] != 1 || row[at + 2] != 1) {
                at += 4;
                unit = 1;
                continue;
            }
            long end = at + 4 * unit * (row[at + 3] & 255);
            if (end > row.length || unit > row.length) {
                throw new IOException("a row has the wrong length");
            }
            for (; at < end; at++) {
                row[at] = row[at - 4];
            }
            unit *= 256;
        }
    }
}
