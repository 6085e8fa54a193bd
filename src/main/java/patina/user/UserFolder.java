package patina.user;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where Patina keeps what belongs to the user rather than to a graph. */
public record UserFolder(Path root) {
    /** {@code PATINA_HOME} if that is set, and otherwise the system's usual place. */
    public static UserFolder standard() {
        return of(System::getenv, System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")));
    }

    static UserFolder of(Function<String, @Nullable String> environment, String system, Path home) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.apply(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("APPDATA").orElse(home).resolve("Patina");
        } else if (system.startsWith("Mac")) {
            usual = home.resolve("Library/Application Support/Patina");
        } else {
            usual = variable.apply("XDG_DATA_HOME")
                    .orElse(home.resolve(".local/share"))
                    .resolve("patina");
        }
        return new UserFolder(variable.apply("PATINA_HOME").orElse(usual).toAbsolutePath());
    }

    public Path settings() {
        return root.resolve("settings.json");
    }

    public Path groups() {
        return root.resolve("groups");
    }

    public Path log() {
        return root.resolve("patina.log");
    }

    public Path recovery() {
        return root.resolve("recovery");
    }
}
