package patina.ui.preview;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.session.Images;

/**
 * Stretches drafts bilinearly, which the software pipeline would take several times as long to do while drawing. A few
 * images take turns, so that a drag does not keep the collector busy. For one thread.
 */
final class DraftEnlarger {
    /** One on show, one on its way there, and one being painted. */
    private static final int BUFFERS = 3;

    private final Deque<Buffer> buffers = new ArrayDeque<>();

    private record Buffer(Size size, PixelBuffer<IntBuffer> pixelBuffer, Image image) {
        static Buffer of(Size size) {
            int[] pixels = new int[size.pixels()];
            PixelBuffer<IntBuffer> buffer = new PixelBuffer<>(
                    size.width(), size.height(), IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
            return new Buffer(size, buffer, new WritableImage(buffer));
        }

        Image refreshed() {
            pixelBuffer.updateBuffer(whole -> null);
            return image;
        }
    }

    /** The result is to be asked for on the JavaFX thread. */
    Supplier<Image> enlarge(Texture draft, Size size) {
        buffers.removeIf(buffer -> !buffer.size().equals(size));
        Buffer buffer = buffers.size() < BUFFERS ? Buffer.of(size) : buffers.remove();
        buffers.add(buffer);
        stretch(draft, size, buffer.pixelBuffer().getBuffer().array());
        return buffer::refreshed;
    }

    private static void stretch(Texture draft, Size size, int[] pixels) {
        int[] small = Images.premultiplied(draft);
        int width = size.width();
        int[] across = places(draft.width(), width);
        int[] down = places(draft.height(), size.height());
        // Even rows of the draft are widened into the first, and odd rows into the second.
        int[][] wide = new int[2][width];
        int widened = -1;
        int[] row = new int[width];
        for (int y = 0; y < down.length; y++) {
            int above = down[y] >> 8;
            int below = (down[y] + 255) >> 8;
            while (widened < below) {
                widened++;
                widen(small, widened * draft.width(), across, wide[widened & 1]);
            }
            mix(wide[above & 1], wide[below & 1], down[y] & 255, row);
            System.arraycopy(row, 0, pixels, y * width, width);
        }
    }

    private static void widen(int[] small, int start, int[] across, int[] row) {
        for (int x = 0; x < row.length; x++) {
            int place = across[x];
            row[x] = mix(small[start + (place >> 8)], small[start + ((place + 255) >> 8)], place & 255);
        }
    }

    private static void mix(int[] above, int[] below, int share, int[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = mix(above[x], below[x], share);
        }
    }

    /** Two channels at a time, each with a spare byte above it. */
    private static int mix(int a, int b, int share) {
        int even = (a & 0xff00ff) * (256 - share) + (b & 0xff00ff) * share;
        int odd = (a >>> 8 & 0xff00ff) * (256 - share) + (b >>> 8 & 0xff00ff) * share;
        return (even >>> 8 & 0xff00ff) | (odd & 0xff00ff00);
    }

    /** Where each of {@code to} pixel centres lies among {@code from}, in 256ths of a pixel. */
    private static int[] places(int from, int to) {
        int[] places = new int[to];
        for (int i = 0; i < to; i++) {
            places[i] = (int) Math.max(0, Math.min(256L * (from - 1), Math.round(((i + 0.5) * from / to - 0.5) * 256)));
        }
        return places;
    }
}
