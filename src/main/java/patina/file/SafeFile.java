package patina.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Replaces a file all at once: whatever goes wrong on the way, the old one stays whole. */
public final class SafeFile {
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
        try (FileSet set = new FileSet()) {
            set.stage(file, content);
            set.commit();
        }
    }
}
