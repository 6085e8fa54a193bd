package patina.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import patina.user.UserFolder;

/** Patina's own folder as the first release wrote it, for a user whose graph is the fixture {@code features.json}. */
public final class ReleasedUserFolder {
    private static final Path RESOURCES = Path.of("src", "test", "resources");
    private static final Path STORED = RESOURCES.resolve("user-folder");
    private static final String STORED_HOME = "/home/artist";

    private ReleasedUserFolder() {}

    /** Copies it into {@code home}, with the graphs that it names, such as {@code textures/wall.json}. */
    public static UserFolder copyInto(Path home) throws IOException {
        Path root = home.resolve("patina");
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = root.resolve(STORED.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(
                        copy,
                        Files.readString(file)
                                .replace(STORED_HOME, home.toString().replace('\\', '/')));
            }
        }
        Files.createDirectories(home.resolve("textures/files"));
        Files.copy(RESOURCES.resolve("format-1/features.json"), home.resolve("textures/wall.json"));
        Files.copy(RESOURCES.resolve("format-1/features.json"), home.resolve("textures/floor.json"));
        Files.copy(RESOURCES.resolve("format-1/files/cutout.png"), home.resolve("textures/files/cutout.png"));
        return new UserFolder(root);
    }
}
