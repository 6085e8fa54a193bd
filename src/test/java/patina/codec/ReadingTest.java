package patina.codec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import patina.codec.image.DecodedImage;
import patina.texture.Samples;
import patina.texture.Texture;

/** What the tests of the readers share. */
public abstract class ReadingTest {
    static final Path FIXTURES = Path.of("src", "test", "resources", "images");

    @TempDir
    Path folder;

    public static Texture fixture(String name) {
        return ImageReader.read(FIXTURES.resolve(name));
    }

    /** Under a name that says nothing true about the format. */
    public Path save(byte[] file) throws IOException {
        return Files.write(folder.resolve("picture.JPG"), file);
    }

    public DecodedImage decode(byte[] file) throws IOException {
        return ImageReader.decode(save(file));
    }

    public Texture read(byte[] file) throws IOException {
        return decode(file).texture();
    }

    /** One plane, from 0 to 255. */
    public static int[] levels(Texture texture, int plane) {
        return IntStream.range(0, texture.size().pixels())
                .map(i -> Samples.toRange(texture.plane(plane)[i], 255))
                .toArray();
    }

    /** All planes, one after another. */
    public static int[] levels(Texture texture) {
        return IntStream.range(0, texture.channels().count())
                .flatMap(plane -> IntStream.of(levels(texture, plane)))
                .toArray();
    }
}
