package patina.library;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.io.GraphFile;
import patina.graph.io.ReferencedGraphs;
import patina.node.Names;

/** A graph as named on the command line: a file, or {@code preset:NAME} for one that comes with Patina. */
public record GraphSource(String argument) {
    public static final String PRESET = "preset:";

    /** Throws {@link GraphException} for text that cannot name a file here. */
    public Optional<Path> file() {
        try {
            return argument.startsWith(PRESET) ? Optional.empty() : Optional.of(Path.of(argument));
        } catch (InvalidPathException e) {
            throw new GraphException("it is not a usable path: " + e.getReason());
        }
    }

    public String name() {
        return file().map(GraphFile::nameOf).orElseGet(() -> Names.fold(argument.substring(PRESET.length())));
    }

    public Path folder() {
        return file().map(GraphFile::folderOf).orElseGet(() -> Path.of("").toAbsolutePath());
    }

    /** Throws {@link FileException} or {@link GraphException}. */
    public Graph read() {
        return ReferencedGraphs.attach(
                file().map(GraphFile::read).orElseGet(() -> ShippedGraphs.PRESETS.read(name())), folder());
    }
}
