package patina.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import patina.file.FileException;
import patina.file.SafeFile;
import patina.graph.GraphException;
import patina.graph.io.GraphFile;
import patina.graph.io.TextEncodings;
import patina.json.Json;
import patina.json.JsonException;
import patina.json.JsonReader;
import patina.json.JsonWriter;
import patina.node.BadValueException;
import patina.node.Param;

/**
 * What the editor remembers between runs, each thing under a {@link Param}. A value that is missing or bad is the
 * default, and keys that this version does not know are kept.
 */
public final class Settings {
    private static final int MAX_RECENT = 12;
    private static final String RECENT = "recent";

    private final Path file;
    private final Consumer<String> warnings;
    private Json.Obj values;

    /** Never throws: {@code warnings} hears of a file that cannot be read or written. */
    public Settings(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        this.values = load().orElse(Json.object().with("format", Json.of(1)));
    }

    public <T> T get(Param<T> key) {
        try {
            return values.find(key.name()).map(key.kind()::read).orElse(key.defaultValue());
        } catch (BadValueException e) {
            return key.defaultValue();
        }
    }

    public <T> void set(Param<T> key, T value) {
        if (!value.equals(get(key))) {
            update(all -> all.with(key.name(), key.kind().write(value)));
        }
    }

    /** A list of texts, which is empty if there is none under this key. */
    public List<String> texts(String key) {
        return textsIn(values, key).toList();
    }

    public void setTexts(String key, List<String> texts) {
        if (!texts.equals(texts(key))) {
            update(all -> all.with(key, Json.array(texts, Json::of)));
        }
    }

    /** Newest first. It looks for each on disk, and leaves out those that have gone. */
    public List<Path> recentFiles() {
        return texts(RECENT).stream().flatMap(Settings::existing).toList();
    }

    public void noteRecent(Path graph) {
        String path = graph.toAbsolutePath().normalize().toString();
        update(all -> all.with(
                RECENT,
                Json.array(Stream.concat(Stream.of(path), textsIn(all, RECENT))
                        .distinct()
                        .limit(MAX_RECENT)
                        .map(Json::of)
                        .toList())));
    }

    /** Starts from the file, so that what another running copy has written is kept. */
    private void update(UnaryOperator<Json.Obj> change) {
        values = change.apply(load().orElse(values));
        try {
            SafeFile.write(file, JsonWriter.document(values));
        } catch (FileException e) {
            warnings.accept("Settings are not being saved. " + e.getMessage());
        }
    }

    private Optional<Json.Obj> load() {
        try {
            if (!Files.exists(file)) {
                return Optional.empty();
            }
            if (JsonReader.parse(TextEncodings.decode(GraphFile.bytesOf(file))) instanceof Json.Obj object) {
                return Optional.of(object);
            }
            setAside("it is not a JSON object");
        } catch (JsonException | GraphException e) {
            setAside(String.valueOf(e.getMessage()));
        } catch (FileException e) {
            warnings.accept(String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }

    private void setAside(String cause) {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        try {
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            warnings.accept("The settings were damaged (" + cause + ") and have been moved to " + aside);
        } catch (IOException e) {
            warnings.accept(file + " is damaged: " + cause);
        }
    }

    private static Stream<String> textsIn(Json.Obj all, String key) {
        return all.find(key).orElse(null) instanceof Json.Array list
                ? list.items().stream()
                        .flatMap(item -> item instanceof Json.Text text ? Stream.of(text.value()) : Stream.empty())
                : Stream.empty();
    }

    private static Stream<Path> existing(String path) {
        try {
            return Stream.of(Path.of(path)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }
}
