package patina.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import patina.file.FileException;
import patina.graph.GraphFile;

/**
 * Where a document lives.
 *
 * @param checksum of the file's bytes when they were last read or written here
 */
record Home(String name, Optional<Path> file, Path folder, long checksum) {
    static Home untitled(String name) {
        return new Home(name, Optional.empty(), Path.of("").toAbsolutePath(), 0);
    }

    static Home of(Path file, byte[] bytes) {
        return new Home(
                GraphFile.nameOf(file),
                Optional.of(file.toAbsolutePath()),
                GraphFile.folderOf(file),
                checksumOf(bytes));
    }

    /** By content: a file that was only touched, or has gone, holds nothing to lose. */
    boolean changedOnDisk() {
        try {
            return file.filter(Files::exists)
                    .map(path -> checksumOf(GraphFile.bytesOf(path)) != checksum)
                    .orElse(false);
        } catch (FileException e) {
            return true;
        }
    }

    private static long checksumOf(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (long) bytes.length << 32 | crc.getValue();
    }
}
