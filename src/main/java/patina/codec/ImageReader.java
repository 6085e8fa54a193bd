package patina.codec;

import com.drew.metadata.Metadata;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.DecodedImage;
import patina.codec.image.Orientation;
import patina.codec.image.UnsupportedImageException;
import patina.codec.png.PngReader;
import patina.codec.reader.BmpReader;
import patina.codec.reader.ExrReader;
import patina.codec.reader.PluginReader;
import patina.codec.reader.PsdReader;
import patina.codec.reader.R16Reader;
import patina.codec.reader.RadianceReader;
import patina.codec.reader.TgaReader;
import patina.codec.reader.TiffDirectory;
import patina.codec.reader.TiffReader;
import patina.file.FileException;
import patina.texture.Texture;

/** Reads image files of any supported format. Images are turned upright, and their colours are not converted. */
public final class ImageReader {
    /** For file choosers and drops: in lower case, without the dot. */
    public static final List<String> EXTENSIONS =
            List.of("png", "jpg", "jpeg", "tga", "bmp", "gif", "tif", "tiff", "webp", "psd", "exr", "hdr", "r16");

    /** For messages and help. */
    public static final String FORMATS = UnsupportedImageException.SUPPORTED_FORMATS;

    private ImageReader() {}

    /** Throws {@link FileException} if the file is missing, damaged, too large or no image. */
    public static Texture read(Path file) {
        return decode(file).texture();
    }

    /** Like {@link #read}, but also keeps unclamped values and a spare channel. */
    public static DecodedImage decode(Path file) {
        try {
            ImageFormat format = ImageFormat.of(file);
            return switch (format) {
                case PNG -> DecodedImage.of(readStream(file, PngReader::read));
                case TGA -> DecodedImage.of(readStream(file, TgaReader::read));
                case R16 -> DecodedImage.of(readStream(file, R16Reader::read));
                case RADIANCE -> readStream(file, RadianceReader::read);
                default -> readSeekable(file, format);
            };
        } catch (FileSystemException | UnsupportedImageException e) {
            throw FileException.reading(file, e);
        } catch (IOException e) {
            throw FileException.reading(file, new IOException("the image is damaged: " + describe(e), e));
        }
    }

    /** Whether the file's header allows for values or channels that its texture leaves out. No pixel is read. */
    public static boolean mayExceedTexture(Path file) {
        try {
            ImageFormat format = ImageFormat.of(file);
            if (format != ImageFormat.TIFF) {
                return format == ImageFormat.EXR || format == ImageFormat.RADIANCE || format == ImageFormat.PSD;
            }
            try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
                return new TiffReader(TiffDirectory.read(in)).isNeeded();
            }
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    private interface StreamDecoder<T> {
        T read(InputStream in, long fileBytes) throws IOException;
    }

    private static <T> T readStream(Path file, StreamDecoder<T> decoder) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            return decoder.read(in, Files.size(file));
        }
    }

    /** For the formats whose decoders need random access to the file. */
    private static DecodedImage readSeekable(Path file, ImageFormat format) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            return switch (format) {
                case EXR -> ExrReader.read(in);
                case PSD -> PsdReader.read(in);
                case TIFF -> TiffReader.read(in);
                case BMP -> {
                    Optional<Texture> withAlpha = BmpReader.read(in);
                    yield withAlpha.isPresent()
                            ? DecodedImage.of(withAlpha.get())
                            : PluginReader.read(in, new Metadata());
                }
                case JPEG, WEBP -> {
                    Metadata metadata = ImageMetadata.read(file, format);
                    yield PluginReader.read(in, metadata).upright(Orientation.of(metadata));
                }
                default -> PluginReader.read(in, new Metadata());
            };
        } catch (RuntimeException e) {
            // A damaged file can make a decoder throw any unchecked exception.
            throw new IOException(null, e);
        }
    }

    private static String describe(IOException damage) {
        if (damage instanceof EOFException || damage.getCause() instanceof EOFException) {
            return "it is cut short";
        }
        return Objects.requireNonNullElse(damage.getMessage(), "it is cut short or its contents make no sense");
    }
}
