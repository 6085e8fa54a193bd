package patina.testing;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Makes and compares textures for tests. */
public final class Pictures {
    @FunctionalInterface
    public interface Formula {
        double at(int x, int y, int plane);
    }

    private Pictures() {}

    public static RenderContext frame(int width, int height) {
        return new RenderContext(new Size(width, height), NodeRig.WORKERS);
    }

    /** Calls the formula in reading order, plane after plane, and clamps to 0..1. */
    public static Texture of(int width, int height, Channels channels, Formula formula) {
        short[][] planes = new short[channels.count()][width * height];
        for (int plane = 0; plane < planes.length; plane++) {
            for (int i = 0; i < width * height; i++) {
                double value = formula.at(i % width, i / width, plane);
                planes[plane][i] = (short) Math.round(Math.max(0, Math.min(1, value)) * Samples.ONE);
            }
        }
        return Texture.of(new Size(width, height), planes);
    }

    public static Texture flat(int width, int height, Rgba color) {
        return frame(width, height).fill(color);
    }

    public static Texture random(int width, int height, Channels channels, long seed) {
        Random random = new Random(seed);
        return of(width, height, channels, (x, y, plane) -> random.nextDouble());
    }

    /** A sample in 0..1. */
    public static double at(Texture texture, int x, int y, int plane) {
        return texture.plane(plane)[y * texture.width() + x] / (double) Samples.ONE;
    }

    public static double mean(Texture texture, int plane) {
        double sum = 0;
        for (short sample : texture.plane(plane)) {
            sum += sample;
        }
        return sum / Samples.ONE / texture.size().pixels();
    }

    /** The largest difference between two textures of the same size and channels, in steps of 1/32767. */
    public static int stepsApart(Texture a, Texture b) {
        if (!a.size().equals(b.size()) || a.channels() != b.channels()) {
            throw new AssertionError(a + " is not of the same shape as " + b);
        }
        int worst = 0;
        for (int plane = 0; plane < a.channels().count(); plane++) {
            for (int i = 0; i < a.size().pixels(); i++) {
                worst = Math.max(worst, Math.abs(a.plane(plane)[i] - b.plane(plane)[i]));
            }
        }
        return worst;
    }

    public static String hash(Texture texture) {
        CRC32 checksum = new CRC32();
        for (short[] plane : texture.planes()) {
            ByteBuffer bytes = ByteBuffer.allocate(plane.length * Short.BYTES);
            bytes.asShortBuffer().put(plane);
            checksum.update(bytes);
        }
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
