package patina.codec;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import patina.codec.image.DecodedImage;
import patina.file.FileException;
import patina.work.MemoryBudget;

/** Caches decoded image files, so that a draft, a thumbnail and the full picture decode a file only once. */
public final class RecentImages {
    private record Version(
            Path file,
            FileTime modified,
            long bytes,
            @Nullable Object identity) {}

    /** The references are soft, because a very large image counts for less than it takes. */
    private final MemoryBudget.Cache<Version, SoftReference<DecodedImage>> images = MemoryBudget.SHARED.newCache();

    /** As {@link ImageReader#decode}. A file that has changed is read again. */
    public DecodedImage read(Path file) {
        Version version = version(file);
        DecodedImage image = cached(version);
        return image != null ? image : decode(file, version);
    }

    private @Nullable DecodedImage cached(Version version) {
        SoftReference<DecodedImage> cached = images.get(version);
        return cached == null ? null : cached.get();
    }

    /** One at a time: nodes that run side by side may want the same file, and decoding takes much memory. */
    private synchronized DecodedImage decode(Path file, Version version) {
        DecodedImage image = cached(version);
        if (image == null) {
            images.retain(old -> !old.file.equals(version.file));
            image = ImageReader.decode(file);
            // An image that the budget refused would be decoded again for every draft.
            images.put(version, new SoftReference<>(image), Math.min(image.bytes(), MemoryBudget.SHARED.limit() / 2));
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
