package patina.graph;

import java.util.Optional;
import patina.node.Names;

/** The spelling of the node types that use another graph as a group: {@code file:PATH} and {@code library:NAME}. */
public final class ReferenceTypes {
    public static final String FILE = "file:";
    public static final String LIBRARY = "library:";

    private ReferenceTypes() {}

    public static boolean isReference(String type) {
        return type.startsWith(FILE) || type.startsWith(LIBRARY);
    }

    public static Optional<String> pathIn(String type) {
        return type.startsWith(FILE) ? Optional.of(type.substring(FILE.length()).replace('\\', '/')) : Optional.empty();
    }

    /** A type as a user wrote it, in lower case apart from a path. */
    public static String folded(String written) {
        String folded = Names.fold(written);
        return folded.startsWith(FILE) ? FILE + written.strip().substring(FILE.length()) : folded;
    }

    /** The shipped group's name, or the file's without its folder and extension. */
    public static Optional<String> nameIn(String type) {
        return type.startsWith(LIBRARY)
                ? Optional.of(type.substring(LIBRARY.length()))
                : pathIn(type)
                        .map(path -> path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }
}
