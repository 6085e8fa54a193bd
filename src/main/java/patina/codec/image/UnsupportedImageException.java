package patina.codec.image;

import java.io.IOException;
import patina.texture.Size;

/** A file may well be sound, but is not an image that can be taken. The message says why. */
public final class UnsupportedImageException extends IOException {
    public UnsupportedImageException(String message) {
        super(message);
    }

    /** To be called with what a header says, before any memory is taken. */
    public static Size checkedSize(int width, int height) throws IOException {
        if (width < 1 || height < 1) {
            throw new IOException("its header gives a size of " + width + "x" + height);
        }
        if (Math.max(width, height) > Size.MAX_SIDE) {
            throw new UnsupportedImageException(
                    "the image is " + width + "x" + height + " pixels, and neither side may exceed " + Size.MAX_SIDE);
        }
        return new Size(width, height);
    }
}
