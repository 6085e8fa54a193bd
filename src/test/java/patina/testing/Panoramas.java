package patina.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleBiFunction;

/** Writes grey Radiance files to light the preview with. */
public final class Panoramas {
    private Panoramas() {}

    public static Path write(Path file, int width, int height, ToDoubleBiFunction<Integer, Integer> light)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("#?RADIANCE\n\n-Y " + height + " +X " + width + "\n").getBytes(StandardCharsets.US_ASCII));
        for (int at = 0; at < width * height; at++) {
            double value = light.applyAsDouble(at % width, at / width);
            int exponent = Math.getExponent(value) + 1;
            byte mantissa = (byte) (int) Math.scalb(value, 8 - exponent);
            bytes.write(new byte[] {mantissa, mantissa, mantissa, (byte) (exponent + 128)});
        }
        return Files.write(file, bytes.toByteArray());
    }
}
