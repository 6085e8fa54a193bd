package patina.codec;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import patina.file.FileException;
import patina.texture.Texture;

/** Reads image files, telling their format by their contents. Samples come as stored, turned upright. */
public final class ImageReader {
    /** For file choosers and drops: in lower case, without the dot. */
    public static final List<String> EXTENSIONS =
            List.of("png", "jpg", "jpeg", "tga", "bmp", "gif", "tif", "tiff", "webp");

    private ImageReader() {}

    /** Throws {@link FileException} if the file is missing, damaged, too large or no image. */
    public static Texture read(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw FileException.reading(file, new IOException("it is not a plain file"));
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            in.mark(TgaReader.HEADER_BYTES);
            byte[] start = in.readNBytes(TgaReader.HEADER_BYTES);
            in.reset();
            if (start.length == 0) {
                throw new UnsupportedImageException("the file is empty");
            }
            if (start.length >= Long.BYTES && ByteBuffer.wrap(start).getLong() == Png.SIGNATURE) {
                return PngReader.read(in, Files.size(file));
            }
            return TgaReader.isHeader(start) ? TgaReader.read(in, Files.size(file)) : PluginReader.read(file);
        } catch (FileSystemException | UnsupportedImageException e) {
            throw FileException.reading(file, e);
        } catch (IOException e) {
            throw FileException.reading(file, new IOException("the image is damaged: " + describe(e), e));
        }
    }

    private static String describe(IOException damage) {
        if (damage instanceof EOFException || damage.getCause() instanceof EOFException) {
            return "it is cut short";
        }
        return Objects.requireNonNullElse(damage.getMessage(), "it is cut short or its contents make no sense");
    }
}
