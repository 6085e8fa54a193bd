package patina.codec.writer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import patina.algorithm.color.LinearLight;
import patina.codec.compression.ExrCompression;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.work.Workers;

/** Writes OpenEXR files of 32-bit floats, in scan lines with ZIP compression. Alpha stays straight. */
public final class ExrWriter {
    private static final int MAGIC = 20_000_630;
    private static final int VERSION = 2;
    private static final int FLOAT = 2;
    private static final int BLOCK_ROWS = ExrCompression.ZIP.rows();

    private record Channel(int plane, boolean linearize) {}

    private ExrWriter() {}

    /** With {@code linearize}, colours go from sRGB to linear light. Leaves the stream open. */
    public static void write(Texture texture, boolean linearize, Workers workers, OutputStream out) throws IOException {
        // The format wants channels in the order of their names.
        Map<String, Channel> channels = new TreeMap<>();
        String names = texture.channels().isColor() ? "RGB" : "Y";
        for (int i = 0; i < names.length(); i++) {
            channels.put(names.substring(i, i + 1), new Channel(i, linearize));
        }
        if (texture.channels().hasAlpha()) {
            channels.put("A", new Channel(names.length(), false));
        }
        byte[][] blocks = new byte[(texture.height() + BLOCK_ROWS - 1) / BLOCK_ROWS][];
        workers.forEach(blocks.length, i -> blocks[i] = compress(block(texture, channels.values(), i * BLOCK_ROWS)));
        byte[] header = header(texture, channels.keySet());
        out.write(header);
        long offset = header.length + (long) Long.BYTES * blocks.length;
        for (byte[] block : blocks) {
            out.write(ints((int) offset, (int) (offset >>> 32)));
            offset += 2 * Integer.BYTES + block.length;
        }
        for (int i = 0; i < blocks.length; i++) {
            out.write(ints(i * BLOCK_ROWS, blocks[i].length));
            out.write(blocks[i]);
        }
    }

    private static byte[] header(Texture texture, Collection<String> channels) {
        ByteArrayOutputStream list = new ByteArrayOutputStream();
        for (String name : channels) {
            list.writeBytes(terminated(name));
            // The type, no flags, and one sample for each pixel on both axes.
            list.writeBytes(ints(FLOAT, 0, 1, 1));
        }
        list.write(0);
        byte[] window = ints(0, 0, texture.width() - 1, texture.height() - 1);
        byte[] one = ints(Float.floatToIntBits(1));
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.writeBytes(ints(MAGIC, VERSION));
        attribute(header, "channels", "chlist", list.toByteArray());
        attribute(header, "compression", "compression", new byte[] {ExrCompression.ZIP.number()});
        attribute(header, "dataWindow", "box2i", window);
        attribute(header, "displayWindow", "box2i", window);
        attribute(header, "lineOrder", "lineOrder", new byte[1]);
        attribute(header, "pixelAspectRatio", "float", one);
        attribute(header, "screenWindowCenter", "v2f", ints(0, 0));
        attribute(header, "screenWindowWidth", "float", one);
        header.write(0);
        return header.toByteArray();
    }

    private static void attribute(ByteArrayOutputStream header, String name, String type, byte[] value) {
        header.writeBytes(terminated(name));
        header.writeBytes(terminated(type));
        header.writeBytes(ints(value.length));
        header.writeBytes(value);
    }

    /** Row by row, and within a row channel by channel. */
    private static byte[] block(Texture texture, Collection<Channel> channels, int top) {
        int width = texture.width();
        int rows = Math.min(BLOCK_ROWS, texture.height() - top);
        ByteBuffer block = ByteBuffer.allocate(rows * channels.size() * width * Float.BYTES);
        block.order(ByteOrder.LITTLE_ENDIAN);
        float[] row = new float[width];
        for (int y = top; y < top + rows; y++) {
            for (Channel channel : channels) {
                short[] plane = texture.plane(channel.plane());
                if (channel.linearize()) {
                    LinearLight.decode(plane, y * width, row, 0, width);
                } else {
                    for (int x = 0; x < width; x++) {
                        row[x] = Samples.toFloat(plane[y * width + x]);
                    }
                }
                for (float value : row) {
                    block.putFloat(value);
                }
            }
        }
        return block.array();
    }

    /** Deflates the changes from byte to byte, even places first. A block that would not shrink stays as it is. */
    private static byte[] compress(byte[] block) {
        byte[] changes = new byte[block.length];
        int half = block.length / 2;
        int previous = 128;
        for (int i = 0; i < block.length; i++) {
            int value = block[i < half ? 2 * i : 2 * (i - half) + 1];
            changes[i] = (byte) (value - previous + 128);
            previous = value;
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(changes);
            deflater.finish();
            byte[] packed = new byte[block.length - 1];
            int length = 0;
            while (!deflater.finished() && length < packed.length) {
                length += deflater.deflate(packed, length, packed.length - length);
            }
            return deflater.finished() ? Arrays.copyOf(packed, length) : block;
        } finally {
            deflater.end();
        }
    }

    private static byte[] terminated(String text) {
        return (text + "\0").getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
        bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
        return bytes.array();
    }
}
