package patina.export.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import patina.json.Json;

/** The layout of a {@code .glb} file: a header, a chunk of JSON and a chunk with one buffer. */
final class GlbContainer {
    private static final int VERSION = 2;
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final long MOST_BYTES = 0xffffffffL;

    private final List<byte[]> parts = new ArrayList<>();
    private long bufferLength;

    /** Adds to the buffer, and gives the offset at which the part begins. */
    long append(byte[] part) {
        long offset = bufferLength;
        parts.add(part);
        bufferLength += part.length + padding(part);
        return offset;
    }

    long bufferLength() {
        return bufferLength;
    }

    void write(Json document, OutputStream out) throws IOException {
        byte[] json = document.toString().getBytes(StandardCharsets.UTF_8);
        int jsonLength = json.length + padding(json);
        long length = HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + jsonLength + bufferLength;
        if (length > MOST_BYTES) {
            throw new IOException("a .glb holds at most 4 GB; choose a smaller size, or the target gltf");
        }
        out.write(ascii("glTF"));
        out.write(unsigned(VERSION));
        out.write(unsigned(length));
        out.write(unsigned(jsonLength));
        out.write(ascii("JSON"));
        out.write(json);
        out.write(ascii(" ".repeat(padding(json))));
        out.write(unsigned(bufferLength));
        out.write(ascii("BIN\0"));
        for (byte[] part : parts) {
            out.write(part);
            out.write(new byte[padding(part)]);
        }
    }

    /** Everything starts at a multiple of four bytes. */
    private static int padding(byte[] part) {
        return Math.floorMod(-part.length, 4);
    }

    private static byte[] unsigned(long value) {
        return ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) value)
                .array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
