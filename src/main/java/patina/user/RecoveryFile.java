package patina.user;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import patina.document.Document;
import patina.document.DocumentLocation;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.ScalarJson;

/** An unsaved document on disk: an ordinary graph file, with a note of where the graph belongs. */
final class RecoveryFile {
    private static final String NOTE = "_recovery";

    private RecoveryFile() {}

    static void write(Path file, Graph graph, DocumentLocation location) {
        Json.Obj note = Json.object()
                .with("name", location.name())
                .with("file", location.file().map(Path::toString).orElse(""))
                .with("folder", location.folder().toString())
                .with("checksum", Long.toHexString(location.checksum()));
        Map<String, Json> extra = new HashMap<>(graph.body().extra());
        extra.put(NOTE, note);
        GraphFile.write(file, graph.withBody(graph.body().withExtra(extra)));
    }

    /** Throws {@link FileException}. */
    static Document read(Path file) {
        Graph graph = GraphFile.read(file);
        Map<String, Json> extra = new HashMap<>(graph.body().extra());
        Json.Obj note = extra.remove(NOTE) instanceof Json.Obj object ? object : Json.object();
        try {
            UnaryOperator<String> field = key -> ScalarJson.text(note.find(key).orElse(new Json.Null()));
            DocumentLocation location = new DocumentLocation(
                    field.apply("name"),
                    Optional.of(field.apply("file"))
                            .filter(path -> !path.isEmpty())
                            .map(Path::of),
                    Path.of(field.apply("folder")),
                    Long.parseUnsignedLong(field.apply("checksum"), 16));
            return new Document(graph.withBody(graph.body().withExtra(extra)), location, null);
        } catch (BadValueException | IllegalArgumentException e) {
            throw new FileException(file, "its \"" + NOTE + "\" note is damaged");
        }
    }
}
