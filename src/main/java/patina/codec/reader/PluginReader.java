package patina.codec.reader;

import com.drew.metadata.Metadata;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.DecodedImage;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Texture;

/** Reads a file through one of ImageIO's plug-ins, which are loaded when first needed. */
public final class PluginReader {
    /** Decoders carry on after these warnings, and leave the rest of the picture grey or black. */
    private static final Pattern DAMAGE = Pattern.compile(
            "truncated|premature|corrupt jpeg data: (bad|found)|unexpected end|missing eoi|inconsistent progression",
            Pattern.CASE_INSENSITIVE);

    private static final Set<String> FORMATS = Set.of("jpeg", "bmp", "gif", "tif", "tiff", "bigtiff", "webp");

    private PluginReader() {}

    /** The picture as stored: not yet turned upright. */
    public static DecodedImage read(ImageInputStream in, Metadata metadata) throws IOException {
        in.seek(0);
        in.setByteOrder(ByteOrder.BIG_ENDIAN);
        ImageReader reader = readerFor(in);
        try {
            if (format(reader).equals("webp") && riffLength(in) > in.length()) {
                // The lossless decoder would read zeros past the end.
                throw new EOFException();
            }
            reader.setInput(in);
            UnsupportedImageException.checkedSize(reader.getWidth(0), reader.getHeight(0));
            Texture picture = decode(reader, metadata);
            return DecodedImage.of(format(reader).equals("webp") ? WebpAlpha.restore(picture, in) : picture);
        } finally {
            reader.dispose();
        }
    }

    private static ImageReader readerFor(ImageInputStream in) throws IOException {
        for (var readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (FORMATS.contains(format(reader))) {
                return reader;
            }
        }
        throw new UnsupportedImageException("it is not a " + UnsupportedImageException.SUPPORTED_FORMATS + " image");
    }

    private static String format(ImageReader reader) throws IOException {
        return reader.getFormatName().toLowerCase(Locale.ROOT);
    }

    private static Texture decode(ImageReader reader, Metadata metadata) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(String.valueOf(warning)));
        Texture stored = format(reader).equals("jpeg")
                ? JpegColors.texture(reader.readRaster(0, null), metadata)
                : Rasters.texture(asStored(reader));
        for (String warning : warnings) {
            if (DAMAGE.matcher(warning).find()) {
                throw new IOException(warning);
            }
        }
        return stored;
    }

    private static BufferedImage asStored(ImageReader reader) throws IOException {
        ImageReadParam param = reader.getDefaultReadParam();
        param.setDestinationType(reader.getRawImageType(0));
        return reader.read(0, param);
    }

    private static long riffLength(ImageInputStream in) throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        in.seek(4);
        long length = 8 + in.readUnsignedInt();
        in.seek(0);
        return length;
    }
}
