package patina.document;

import java.nio.file.Path;
import java.util.Optional;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.io.GraphFile;

/** What something else has written to a document's file. */
public final class ChangedFile {
    private final Path file;
    private final byte[] bytes;
    private final DocumentLocation location;

    private ChangedFile(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        this.location = DocumentLocation.of(file, bytes);
    }

    /** Reads the file, on any thread. There is nothing if it is unchanged, or cannot be read just now. */
    public static Optional<ChangedFile> since(DocumentLocation known) {
        try {
            return known.file()
                    .map(file -> new ChangedFile(file, GraphFile.bytesOf(file)))
                    .filter(changed -> changed.location.checksum() != known.checksum());
        } catch (FileException e) {
            return Optional.empty();
        }
    }

    /** Its checksum tells this version of the file from others. */
    public DocumentLocation location() {
        return location;
    }

    /** Throws {@link FileException}. */
    public Graph graph() {
        return GraphFile.parse(file, bytes);
    }
}
