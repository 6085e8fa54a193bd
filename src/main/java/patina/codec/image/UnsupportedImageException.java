package patina.codec.image;

import java.io.IOException;
import patina.texture.Size;

/** Thrown for a file that need not be damaged, but whose format or size Patina cannot read. The message says why. */
public final class UnsupportedImageException extends IOException {
    public static final String SUPPORTED_FORMATS =
            "PNG, JPEG, TGA, BMP, GIF, TIFF, WebP, PSD, OpenEXR, Radiance or .r16";

    public UnsupportedImageException(String message) {
        super(message);
    }

    /** Checks the size that a header gives, before any memory is allocated for it. */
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
