package patina.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import patina.file.FileException;
import patina.graph.io.GraphFile;

/** A document's name, its file if it has one, and the folder that its relative paths start from.
 *
 * @param checksum of the file's bytes when they were last read or written here
 */
public record DocumentLocation(String name, Optional<Path> file, Path folder, long checksum) {
    static DocumentLocation untitled(String name) {
        return new DocumentLocation(name, Optional.empty(), Path.of("").toAbsolutePath(), 0);
    }

    static DocumentLocation of(Path file, byte[] bytes) {
        Optional<Path> absolute = Optional.of(file.toAbsolutePath());
        return new DocumentLocation(GraphFile.nameOf(file), absolute, GraphFile.folderOf(file), checksumOf(bytes));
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
