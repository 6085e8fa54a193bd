package patina.graph.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import patina.file.FileException;
import patina.file.SafeFile;
import patina.graph.Graph;
import patina.graph.GraphException;

/** Graphs on disk. Failures are {@link FileException}s. */
public final class GraphFile {
    public static final int MAX_BYTES = 64 << 20;

    private GraphFile() {}

    public static Graph read(Path file) {
        return parse(file, bytesOf(file));
    }

    public static byte[] bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size until it has been read.
            if (Files.size(file) <= MAX_BYTES) {
                byte[] bytes = in.readNBytes(MAX_BYTES + 1);
                if (bytes.length <= MAX_BYTES) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw FileException.reading(file, e);
        }
        throw tooLarge(file);
    }

    public static Graph parse(Path file, byte[] bytes) {
        try {
            return ReferencedGraphs.attach(GraphReader.read(TextEncodings.decode(bytes)), folderOf(file));
        } catch (GraphException e) {
            throw new FileException(file, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the bytes written. */
    public static byte[] write(Path file, Graph graph) {
        byte[] bytes = GraphWriter.write(graph).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(file);
        }
        SafeFile.write(file, out -> out.write(bytes));
        return bytes;
    }

    /** The file's name without its extension. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Where a graph's relative paths start: the folder that really holds it, whatever links lead there. */
    public static Path folderOf(Path file) {
        Path real = GraphPaths.real(file);
        return Objects.requireNonNullElse(real.getParent(), real);
    }

    private static FileException tooLarge(Path file) {
        return new FileException(file, "it is larger than the limit of " + (MAX_BYTES >> 20) + " MB for a graph");
    }
}
