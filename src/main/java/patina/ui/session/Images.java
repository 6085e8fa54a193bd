package patina.ui.session;

import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Converts textures and pixels to JavaFX images. Any thread may call these. */
public final class Images {
    private Images() {}

    public static Image of(Texture texture) {
        return of(texture.size(), premultiplied(texture));
    }

    /** Shares the pixels with the image. */
    public static Image of(Size size, int[] premultipliedArgb) {
        return new WritableImage(new PixelBuffer<>(
                size.width(), size.height(), IntBuffer.wrap(premultipliedArgb), PixelFormat.getIntArgbPreInstance()));
    }

    public static int[] premultiplied(Texture texture) {
        short[] red = texture.colorPlane(0);
        short[] green = texture.colorPlane(1);
        short[] blue = texture.colorPlane(2);
        short[] alpha = texture.channels().hasAlpha() ? texture.alphaPlane() : null;
        int[] pixels = new int[red.length];
        for (int i = 0; i < pixels.length; i++) {
            int white = alpha == null ? 255 : Samples.toRange(alpha[i], 255);
            pixels[i] = white << 24
                    | Samples.toRange(red[i], white) << 16
                    | Samples.toRange(green[i], white) << 8
                    | Samples.toRange(blue[i], white);
        }
        return pixels;
    }
}
