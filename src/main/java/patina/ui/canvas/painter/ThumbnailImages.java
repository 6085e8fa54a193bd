package patina.ui.canvas.painter;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.image.Image;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.session.Images;

/** Thumbnails as opaque images near the size they are drawn at. Each is made when it is first needed. */
final class ThumbnailImages {
    private static final int CHECKS_ACROSS = 10;
    private static final int DARK_CHECK = 0x58;
    private static final int LIGHT_CHECK = 0x80;

    private final Map<Texture, Map<Integer, Image>> images = new WeakHashMap<>();

    /** The image is at least {@code side} pixels on its longer side, if the texture is. */
    Image of(Texture texture, double side) {
        int shrink = Integer.highestOneBit((int) Math.max(1, Math.max(texture.width(), texture.height()) / side));
        return images.computeIfAbsent(texture, key -> new HashMap<>())
                .computeIfAbsent(shrink, key -> shrunk(texture, shrink));
    }

    private static Image shrunk(Texture texture, int shrink) {
        Size size = new Size(Math.max(1, texture.width() / shrink), Math.max(1, texture.height() / shrink));
        int check = Math.max(1, Math.max(size.width(), size.height()) / CHECKS_ACROSS);
        int[] pixels = new int[size.width() * size.height()];
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                int behind = (x / check + y / check) % 2 == 0 ? DARK_CHECK : LIGHT_CHECK;
                int pixel = 0xff;
                for (int channel = 0; channel < 3; channel++) {
                    pixel = pixel << 8 | mean(texture, channel, x * shrink, y * shrink, shrink, behind);
                }
                pixels[y * size.width() + x] = pixel;
            }
        }
        return Images.of(size, pixels);
    }

    /** Of a square of pixels laid over a grey, from 0 to 255. */
    private static int mean(Texture texture, int channel, int left, int top, int side, int behind) {
        short[] plane = texture.colorPlane(channel);
        short[] alpha = texture.channels().hasAlpha() ? texture.alphaPlane() : null;
        int sum = 0;
        int count = 0;
        for (int y = top; y < Math.min(texture.height(), top + side); y++) {
            for (int x = left; x < Math.min(texture.width(), left + side); x++, count++) {
                int at = y * texture.width() + x;
                int cover = alpha == null ? 255 : Samples.toRange(alpha[at], 255);
                sum += Samples.toRange(plane[at], 255) * cover + behind * (255 - cover);
            }
        }
        return (sum / count + 127) / 255;
    }
}
