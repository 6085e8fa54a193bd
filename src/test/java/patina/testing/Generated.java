package patina.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files in the repository that tests derive. {@code -Dpatina.write=true} writes them anew before they are checked. */
public final class Generated {
    public static final boolean WRITING = Boolean.getBoolean("patina.write");

    private Generated() {}

    /** False if {@code -Dpatina.only=NAME,NAME} is given and leaves this name out. */
    public static boolean isChosen(String name) {
        return List.of(System.getProperty("patina.only", name).split(",")).contains(name);
    }

    /** The file's text, which is {@code fresh} if files are being written. */
    public static String text(Path file, String fresh) throws IOException {
        if (WRITING) {
            Files.writeString(file, fresh);
        }
        return Files.readString(file);
    }

    /** The files in a folder whose names have this ending, in alphabetical order. */
    public static List<Path> filesIn(Path folder, String ending) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
