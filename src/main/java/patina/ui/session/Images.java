package patina.ui.session;

import java.nio.IntBuffer;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Textures as JavaFX sees them. Any thread may call these. */
public final class Images {
    private Images() {}

    public static Image of(Texture texture) {
        return of(texture.size(), premultiplied(texture));
    }

    /** Enlarged bilinearly. The software pipeline would take several times as long to do it while drawing. */
    public static Image stretched(Texture texture, Size size) {
        if (texture.size().equals(size)) {
            return of(texture);
        }
        int[] small = premultiplied(texture);
        int width = size.width();
        int[] across = places(texture.width(), width);
        int[][] rows = new int[texture.height()][width];
        for (int y = 0; y < rows.length; y++) {
            int start = y * texture.width();
            for (int x = 0; x < width; x++) {
                int place = across[x];
                rows[y][x] = mix(small[start + (place >> 8)], small[start + ((place + 255) >> 8)], place & 255);
            }
        }
        int[] down = places(texture.height(), size.height());
        int[] pixels = new int[size.pixels()];
        int[] row = new int[width];
        for (int y = 0; y < down.length; y++) {
            int[] above = rows[down[y] >> 8];
            int[] below = rows[(down[y] + 255) >> 8];
            int share = down[y] & 255;
            for (int x = 0; x < width; x++) {
                row[x] = mix(above[x], below[x], share);
            }
            System.arraycopy(row, 0, pixels, y * width, width);
        }
        return of(size, pixels);
    }

    /** Where each of {@code to} pixel centres lies among {@code from}, in 256ths of a pixel. */
    private static int[] places(int from, int to) {
        return IntStream.range(0, to)
                .map(i ->
                        (int) Math.max(0, Math.min(256L * (from - 1), Math.round(((i + 0.5) * from / to - 0.5) * 256))))
                .toArray();
    }

    /** Two channels at a time, each with a spare byte above it. */
    private static int mix(int a, int b, int share) {
        int even = (a & 0xff00ff) * (256 - share) + (b & 0xff00ff) * share;
        int odd = (a >>> 8 & 0xff00ff) * (256 - share) + (b >>> 8 & 0xff00ff) * share;
        return (even >>> 8 & 0xff00ff) | (odd & 0xff00ff00);
    }

    /** Shares the pixels with the image. */
    public static Image of(Size size, int[] premultipliedArgb) {
        return new WritableImage(new PixelBuffer<>(
                size.width(), size.height(), IntBuffer.wrap(premultipliedArgb), PixelFormat.getIntArgbPreInstance()));
    }

    private static int[] premultiplied(Texture texture) {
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
