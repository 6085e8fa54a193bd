package patina.eval;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patina.log.Log;
import patina.node.NodeException;
import patina.texture.Size;
import patina.texture.Texture;

/** A result that waits for the steps that read it. When memory runs out, it waits in a temporary file instead. */
final class WaitingTexture {
    private static final int SAMPLES_PER_BLOCK = 1 << 16;

    private final Size size;
    private final int planeCount;

    /** One of these two holds the samples. */
    private @Nullable Texture texture;

    private @Nullable FileChannel file;

    WaitingTexture(Texture texture) {
        this.texture = texture;
        size = texture.size();
        planeCount = texture.channels().count();
    }

    /** Reads it back if it is on disk. */
    Texture get() {
        if (texture == null) {
            texture = read(Objects.requireNonNull(file));
            deleteFile();
        }
        return texture;
    }

    /** Whether it has now left memory. It stays if a running step is reading it, or if the disk cannot take it. */
    boolean moveToDisk(Collection<Texture> inUse) {
        if (texture == null || inUse.contains(texture)) {
            return false;
        }
        try {
            file = FileChannel.open(
                    Files.createTempFile("patina-texture", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            write(texture, file);
            texture = null;
            return true;
        } catch (IOException e) {
            Log.trace(e);
            deleteFile();
            return false;
        }
    }

    void deleteFile() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            Log.trace(e);
        }
        file = null;
    }

    private static void write(Texture texture, FileChannel to) throws IOException {
        byte[] block = new byte[SAMPLES_PER_BLOCK * Short.BYTES];
        OutputStream out = Channels.newOutputStream(to);
        for (short[] plane : texture.planes()) {
            for (int from = 0; from < plane.length; from += SAMPLES_PER_BLOCK) {
                int count = Math.min(SAMPLES_PER_BLOCK, plane.length - from);
                samplesIn(block).put(plane, from, count);
                out.write(block, 0, count * Short.BYTES);
            }
        }
    }

    private Texture read(FileChannel source) {
        short[][] planes = new short[planeCount][size.pixels()];
        byte[] block = new byte[SAMPLES_PER_BLOCK * Short.BYTES];
        try {
            DataInputStream in = new DataInputStream(Channels.newInputStream(source.position(0)));
            for (short[] plane : planes) {
                for (int from = 0; from < plane.length; from += SAMPLES_PER_BLOCK) {
                    int count = Math.min(SAMPLES_PER_BLOCK, plane.length - from);
                    in.readFully(block, 0, count * Short.BYTES);
                    samplesIn(block).get(plane, from, count);
                }
            }
        } catch (IOException e) {
            throw new NodeException("cannot read its input back from a temporary file: " + e.getMessage(), e);
        }
        return Texture.of(size, planes);
    }

    private static ShortBuffer samplesIn(byte[] block) {
        return ByteBuffer.wrap(block).order(ByteOrder.nativeOrder()).asShortBuffer();
    }
}
