package patina.codec;

import static patina.codec.SampleFiles.ascii;
import static patina.codec.SampleFiles.bytes;
import static patina.codec.SampleFiles.join;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds uncompressed TIFF, BMP, Photoshop, OpenEXR and WebP containers by their specifications. */
public final class SampleContainers {
    private SampleContainers() {}

    public static byte[] little(int width, long... values) {
        byte[] bytes = new byte[width * values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i / width] >> (8 * (i % width)));
        }
        return bytes;
    }

    public static byte[] big(int width, long... values) {
        return little(
                width,
                Arrays.stream(values)
                        .map(value -> Long.reverseBytes(value) >> (64 - 8 * width))
                        .toArray());
    }

    public static long[] floatBits(double... values) {
        return Arrays.stream(values)
                .mapToLong(value -> Float.floatToIntBits((float) value))
                .toArray();
    }

    /** One row. A tag's value is an int[] of shorts, a byte[] or a String, and replaces any that is made here. */
    public static byte[] tiff(int width, int channels, int bits, byte[] pixels, Map<Integer, Object> more) {
        int[] depths = new int[channels];
        Arrays.fill(depths, bits);
        Map<Integer, Object> tags = new TreeMap<>(Map.of(
                256, new int[] {width},
                257, new int[] {1},
                258, depths,
                262, new int[] {1},
                273, new int[] {8},
                277, new int[] {channels},
                279, new int[] {pixels.length}));
        tags.putAll(more);
        byte[] body = pixels;
        byte[] entries = little(2, tags.size());
        for (var tag : tags.entrySet()) {
            Object given = tag.getValue();
            int type = given instanceof int[] ? 3 : given instanceof String ? 2 : 7;
            byte[] value = given instanceof int[] shorts
                    ? little(2, Arrays.stream(shorts).asLongStream().toArray())
                    : given instanceof String text ? ascii(text + "\0") : (byte[]) given;
            entries = join(
                    entries,
                    little(2, tag.getKey(), type),
                    little(4, value.length / (type == 3 ? 2 : 1)),
                    value.length > 4 ? little(4, 8 + body.length) : Arrays.copyOf(value, 4));
            body = value.length > 4 ? join(body, value) : body;
        }
        return join(ascii("II*\0"), little(4, 8 + body.length), body, entries, new byte[4]);
    }

    /** A negative height puts the top row first. The masks lie in the header if it is long enough, else after it. */
    public static byte[] bmp(
            int headerBytes, int width, int height, int depth, int compression, byte[] masks, byte[] pixels) {
        byte[] fields = join(
                little(4, headerBytes, width, height),
                little(2, 1, depth),
                little(4, compression),
                new byte[20],
                masks);
        byte[] header = Arrays.copyOf(fields, Math.max(headerBytes, fields.length));
        int start = 14 + header.length;
        return join(ascii("BM"), little(4, start + pixels.length, 0, start), header, pixels);
    }

    /** One row. {@code layers} is the section on layers, and {@code composite} starts with its compression. */
    public static byte[] psd(
            int width, int channels, int bits, int mode, byte[] resources, byte[] layers, byte[] composite) {
        return join(
                ascii("8BPS"),
                big(2, 1, 0, 0, 0, channels),
                big(4, 1, width),
                big(2, bits, mode),
                big(4, 0, resources.length),
                resources,
                big(4, layers.length),
                layers,
                composite);
    }

    public static byte[] psdResource(int id, byte[] data) {
        return join(ascii("8BIM"), big(2, id, 0), big(4, data.length), data, new byte[data.length % 2]);
    }

    /** One row of floats, channel after channel, which starts at {@code left} in a frame of one row. */
    public static byte[] exr(int compression, int frameWidth, int left, List<String> channels, double... samples) {
        byte[] list = join(channels.stream()
                .map(name -> join(ascii(name + "\0"), little(4, 2, 0, 1, 1)))
                .toArray(byte[][]::new));
        byte[] header = join(
                little(4, 20000630, 2),
                exrAttribute("channels\0chlist\0", join(list, bytes(0))),
                exrAttribute("compression\0compression\0", bytes(compression)),
                exrAttribute("dataWindow\0box2i\0", little(4, left, 0, left + samples.length / channels.size() - 1, 0)),
                exrAttribute("displayWindow\0box2i\0", little(4, 0, 0, frameWidth - 1, 0)),
                bytes(0));
        return join(
                header, little(8, header.length + 8), little(4, 0, 4L * samples.length), little(4, floatBits(samples)));
    }

    private static byte[] exrAttribute(String nameAndType, byte[] value) {
        return join(ascii(nameAndType), little(4, value.length), value);
    }

    /** Puts one more chunk before the picture of a simple WebP file. {@code flag} announces it. */
    static byte[] extendedWebp(byte[] simple, int width, int height, int flag, String name, byte[] data) {
        byte[] chunks = join(
                ascii("WEBPVP8X"),
                little(4, 10, flag),
                little(3, width - 1, height - 1),
                ascii(name),
                little(4, data.length),
                data,
                new byte[data.length % 2],
                Arrays.copyOfRange(simple, 12, simple.length));
        return ByteBuffer.allocate(8 + chunks.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(ascii("RIFF"))
                .putInt(chunks.length)
                .put(chunks)
                .array();
    }
}
