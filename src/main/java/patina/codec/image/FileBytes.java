package patina.codec.image;

import java.io.EOFException;
import java.io.IOException;
import javax.imageio.stream.ImageInputStream;

/** Reads a block whose length a file states, and refuses an impossible length before allocating memory. */
public final class FileBytes {
    /** The longest array that every Java machine can make. */
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private FileBytes() {}

    public static byte[] next(ImageInputStream in, long length) throws IOException {
        if (length < 0 || length > in.length() - in.getStreamPosition()) {
            throw new EOFException();
        }
        byte[] bytes = new byte[checkedLength(length)];
        in.readFully(bytes);
        return bytes;
    }

    public static int checkedLength(long length) throws UnsupportedImageException {
        if (length > LONGEST) {
            throw new UnsupportedImageException("it stores more than 2 GB in one piece: save it in strips or tiles");
        }
        return (int) length;
    }
}
