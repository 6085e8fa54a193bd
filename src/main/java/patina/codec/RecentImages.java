package patina.codec;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.codec.image.DecodedImage;
import patina.file.FileException;

/**
 * Remembers the last few decoded files, so that a draft, a thumbnail and the full picture decode only once. They give
 * way when memory runs short.
 */
public final class RecentImages {
    private static final int MOST = 8;

    private record Version(
            Path file,
            FileTime modified,
            long bytes,
            @Nullable Object identity) {}

    /** The one used longest ago comes first. */
    private final Map<Version, SoftReference<DecodedImage>> images = new LinkedHashMap<>(MOST, 1, true);

    /** As {@link ImageReader#decode}. A file that has changed is read again. */
    public DecodedImage read(Path file) {
        Version version = version(file);
        return recall(version).orElseGet(() -> remember(version, ImageReader.decode(file)));
    }

    private synchronized Optional<DecodedImage> recall(Version version) {
        return Optional.ofNullable(images.get(version)).map(SoftReference::get);
    }

    private synchronized DecodedImage remember(Version version, DecodedImage image) {
        images.keySet().removeIf(old -> old.file.equals(version.file));
        images.put(version, new SoftReference<>(image));
        if (images.size() > MOST) {
            images.remove(images.keySet().iterator().next());
        }
        return image;
    }

    private static Version version(Path file) {
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return new Version(file.toAbsolutePath(), state.lastModifiedTime(), state.size(), state.fileKey());
        } catch (IOException e) {
            throw FileException.reading(file, e);
        }
    }
}
