package patina.codec;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Builds image files by their specifications, or with ImageIO's writers. */
public final class SampleFiles {
    private SampleFiles() {}

    public static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    public static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** The rows carry their filter bytes; the extra chunks go before them. */
    static byte[] png(int width, int height, int depth, int colorType, byte[] rows, byte[]... extra)
            throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(rows);
        }
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put(bytes(depth, colorType))
                .array();
        return join(
                bytes(0x89, 'P', 'N', 'G', 13, 10, 26, 10),
                chunk("IHDR", header),
                join(extra),
                chunk("IDAT", deflated.toByteArray()),
                chunk("IEND", bytes()));
    }

    static byte[] chunk(String type, byte[] data) {
        CRC32 crc = new CRC32();
        crc.update(join(ascii(type), data));
        return ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(ascii(type))
                .put(data)
                .putInt((int) crc.getValue())
                .array();
    }

    static byte[] written(BufferedImage image, String format, boolean progressive) throws IOException {
        return written(
                new IIOImage(image, null, null),
                ImageIO.getImageWritersByFormatName(format).next(),
                progressive);
    }

    /** Four components as they are, with no marker to say what they mean. */
    static byte[] jpegOf(Raster components) throws IOException {
        var writers = ImageIO.getImageWritersByFormatName("jpeg");
        ImageWriter writer = writers.next();
        while (!writer.getClass().getName().startsWith("com.sun.")) {
            writer = writers.next();
        }
        return written(new IIOImage(components, null, null), writer, false);
    }

    static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
        int length = data.length + 2;
        return join(
                bytes(0xff, 0xd8, 0xff, marker, length >> 8, length), data, Arrays.copyOfRange(jpeg, 2, jpeg.length));
    }

    static byte[] withOrientation(byte[] jpeg, int orientation) {
        byte[] entry = bytes(0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0);
        return withSegment(jpeg, 0xe1, join(ascii("Exif\0\0MM"), bytes(0, 42, 0, 0, 0, 8, 0, 1), entry, new byte[4]));
    }

    static byte[] withLinearProfile(byte[] jpeg) {
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        return withSegment(jpeg, 0xe2, join(ascii("ICC_PROFILE\0"), bytes(1, 1), profile));
    }

    static byte[] tga(int width, int height, int type, int bits, int descriptor, byte[] pixels) {
        return join(
                bytes(0, 0, type),
                new byte[9],
                bytes(width, width >> 8, height, height >> 8, bits, descriptor),
                pixels);
    }

    /** Lossless: red 200 and blue 50 throughout, green 20 in even columns and 220 in odd ones. */
    static byte[] stripedWebp(int width, int height) {
        // Pairs of a value and its length in bits: the header, then five prefix codes of one or two symbols.
        List<Integer> fields = new ArrayList<>(List.of(0x2f, 8, width - 1, 14, height - 1, 14, 0, 7));
        fields.addAll(List.of(7, 3, 20, 8, 220, 8, 5, 3, 200, 8, 5, 3, 50, 8, 5, 3, 255, 8, 5, 3, 0, 8));
        IntStream.range(0, width * height).forEach(i -> fields.addAll(List.of(i % width % 2, 1)));
        BitSet bits = new BitSet();
        int at = 0;
        for (int i = 0; i < fields.size(); i += 2) {
            for (int bit = 0; bit < fields.get(i + 1); bit++) {
                bits.set(at++, (fields.get(i) >> bit & 1) == 1);
            }
        }
        byte[] stream = Arrays.copyOf(bits.toByteArray(), (at + 15) / 16 * 2);
        return ByteBuffer.allocate(20 + stream.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("RIFF"))
                .putInt(12 + stream.length)
                .put(ascii("WEBPVP8L"))
                .putInt(stream.length)
                .put(stream)
                .array();
    }

    private static byte[] written(IIOImage image, ImageWriter writer, boolean progressive) throws IOException {
        ImageWriteParam param = writer.getDefaultWriteParam();
        if (param.canWriteProgressive()) {
            param.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, image, param);
        }
        return file.toByteArray();
    }
}
