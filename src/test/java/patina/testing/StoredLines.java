package patina.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A file of what has been released, which only grows. Each line is a name, a space and one word, such as the hash of
 * the picture of that name.
 */
public final class StoredLines {
    private StoredLines() {}

    /** Fails unless the file has exactly these lines. {@code -Dpatina.write=true} first adds those with new names. */
    public static void check(Path file, List<String> found) throws IOException {
        check(file, found, Generated.WRITING);
    }

    static void check(Path file, List<String> found, boolean appending) throws IOException {
        if (appending) {
            append(file, withNewNames(found, Files.readAllLines(file)));
        }
        List<String> stored = Files.readAllLines(file);
        Set<String> current = Set.copyOf(found);
        assertThat(stored.stream().filter(line -> !current.contains(line)))
                .as("what has changed or gone since it was stored in %s", file)
                .isEmpty();
        assertThat(withNewNames(found, stored))
                .as("what is not yet stored in %s: see docs/adding-a-node.md", file)
                .isEmpty();
    }

    private static void append(Path file, List<String> lines) throws IOException {
        String text = Files.readString(file);
        String start = text.isEmpty() || text.endsWith("\n") ? "" : "\n";
        if (!lines.isEmpty()) {
            Files.writeString(file, start + String.join("\n", lines) + "\n", StandardOpenOption.APPEND);
        }
    }

    private static List<String> withNewNames(List<String> found, List<String> stored) {
        Set<String> names = stored.stream().map(StoredLines::nameOf).collect(Collectors.toSet());
        return found.stream().filter(line -> !names.contains(nameOf(line))).toList();
    }

    private static String nameOf(String line) {
        return line.substring(0, line.lastIndexOf(' ') + 1);
    }
}
