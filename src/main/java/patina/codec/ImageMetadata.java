package patina.codec;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.icc.IccReader;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import patina.codec.reader.TiffDirectory;

/** Reads a file's EXIF data and colour profile. Damaged metadata counts as none, so that the pixels still load. */
final class ImageMetadata {
    private ImageMetadata() {}

    static Metadata read(Path file, ImageFormat format) {
        try {
            return switch (format) {
                case PNG, JPEG, WEBP, PSD -> ImageMetadataReader.readMetadata(file.toFile());
                case TIFF -> tiffProfile(file);
                default -> new Metadata();
            };
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            return new Metadata();
        }
    }

    /** The general reader does not know BigTIFF. */
    private static Metadata tiffProfile(Path file) throws IOException {
        Metadata metadata = new Metadata();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            TiffDirectory.read(in)
                    .bytes(TIFF.TAG_ICC_PROFILE)
                    .ifPresent(profile -> new IccReader().extract(new ByteArrayReader(profile), metadata));
        }
        return metadata;
    }
}
