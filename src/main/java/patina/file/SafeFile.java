package patina.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once: whatever goes wrong on the way, the old one stays whole. */
public final class SafeFile {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes beside the target, flushes to the disk and moves into place. Missing folders are made, a symbolic link
     * stays a link, and permissions are kept. Throws {@link FileException}.
     */
    public static void write(Path file, Content content) {
        try {
            Path target = followLinks(file.toAbsolutePath());
            Path folder = target.getParent();
            if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
                throw new IOException("it is not a plain file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            replace(target, folder.resolve(".patina-" + unique + ".tmp"), content);
        } catch (IOException e) {
            throw FileException.writing(file, e);
        }
    }

    private static void replace(Path target, Path draft, Content content) throws IOException {
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path path = file;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }
}
