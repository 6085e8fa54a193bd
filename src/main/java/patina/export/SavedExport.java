package patina.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphPaths;
import patina.graph.io.GraphReader;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Names;
import patina.node.ParamKind;
import patina.node.ScalarJson;
import patina.texture.Size;

/** Reads and writes a graph's {@code export} key. What this version does not know in it is kept. */
public final class SavedExport {
    private static final String KEY = GraphReader.EXPORT_KEY;
    private static final List<String> KEYS = List.of(
            "folder", "target", "format", "material", "name", "width", "depth", "dither", "packings", "on-save");

    private SavedExport() {}

    /** The graph's file lies in {@code home}. Throws {@link GraphException} for a wrong value. */
    public static Optional<ExportOptions> read(Graph graph, Path home) {
        try {
            return stored(graph).map(json -> options(object(json), home));
        } catch (BadValueException e) {
            throw new GraphException(Json.of(KEY) + ": " + e.getMessage());
        }
    }

    /** One message for each key that means nothing to this version. */
    public static List<String> unknownKeys(Graph graph) {
        return GraphReader.strayKeys(fields(graph)).stream()
                .filter(key -> !KEYS.contains(Names.fold(key)))
                .map(key -> Json.of(KEY) + ": " + Names.unknown("key", key, KEYS))
                .toList();
    }

    /** The graph with these options. With no {@code home}, it has no file yet, and the folder stays absolute. */
    public static Graph with(Graph graph, ExportOptions options, Optional<Path> home) {
        Map<String, Json> fields = new LinkedHashMap<>();
        fields.put("folder", folderText(options.folder(), home));
        fields.put("target", Json.of(Names.of(options.target())));
        fields.put("format", Json.of(Names.of(options.format())));
        options.material().ifPresent(name -> fields.put("material", Json.of(name)));
        fields.put("name", Json.of(options.pattern().text()));
        options.width().ifPresent(width -> fields.put("width", Json.of(width)));
        options.depth().ifPresent(depth -> fields.put("depth", Json.of(depth)));
        if (options.dither()) {
            fields.put("dither", Json.of(true));
        }
        if (!options.packings().isEmpty()) {
            Map<String, Json> packings = new LinkedHashMap<>();
            for (CustomPacking packing : options.packings()) {
                packings.put(packing.name(), Json.array(packing.channels(), Json::of));
            }
            fields.put("packings", new Json.Obj(packings));
        }
        if (options.onSave()) {
            fields.put("on-save", Json.of(true));
        }
        fields(graph).forEach((key, value) -> {
            if (!KEYS.contains(Names.fold(key))) {
                fields.put(key, value);
            }
        });
        return withFields(graph, fields);
    }

    /**
     * The graph as Save As writes it to {@code to}. A folder inside the graph's own goes along, and any other stays
     * where it is. Whatever would make the copy export over the files of the graph in {@code from} is dropped.
     */
    public static Graph savedAs(Graph graph, Optional<Path> from, Path to) {
        Map<String, Json> fields = new LinkedHashMap<>(fields(graph));
        if (fields.isEmpty() || from.map(GraphPaths::real).equals(Optional.of(GraphPaths.real(to)))) {
            return graph;
        }
        Json.Obj before = new Json.Obj(fields);
        Path newHome = GraphFile.folderOf(to);
        Path oldHome = GraphPaths.real(from.map(GraphFile::folderOf).orElse(newHome));
        Path old;
        try {
            old = folder(before, oldHome);
        } catch (BadValueException e) {
            return graph;
        }
        Path folder = from.isPresent() && old.startsWith(oldHome) ? newHome.resolve(oldHome.relativize(old)) : old;
        if (from.isPresent()) {
            String oldName = text(before, "material").orElse(GraphFile.nameOf(from.get()));
            remove(fields, "material");
            if (GraphPaths.real(folder).equals(GraphPaths.real(old))) {
                if (text(before, "name")
                        .filter(name -> !name.contains("{graph}"))
                        .isPresent()) {
                    remove(fields, "name");
                }
                if (oldName.equalsIgnoreCase(GraphFile.nameOf(to))) {
                    boolean besideIt = GraphPaths.real(newHome).equals(GraphPaths.real(old));
                    folder = besideIt ? newHome.resolve(oldName) : newHome;
                }
            }
        }
        fields.keySet().removeIf(key -> !key.equals("folder") && Names.fold(key).equals("folder"));
        fields.put("folder", folderText(folder, Optional.of(newHome)));
        return withFields(graph, fields);
    }

    private static ExportOptions options(Json.Obj json, Path home) {
        return new ExportOptions(
                folder(json, home),
                field(json, "material", ScalarJson::text).filter(name -> !name.isBlank()),
                field(json, "name", name -> new NamePattern(ScalarJson.text(name)))
                        .orElse(NamePattern.DEFAULT),
                field(json, "target", ParamKind.Choice.of(Target.class)::read).orElse(Target.PLAIN),
                field(json, "format", ParamKind.Choice.of(FileFormat.class)::read)
                        .orElse(FileFormat.PNG),
                field(json, "width", width -> OptionalInt.of(ScalarJson.integer(width, 1, Size.MAX_SIDE)))
                        .orElse(OptionalInt.empty()),
                field(json, "depth", SavedExport::depth).orElse(OptionalInt.empty()),
                field(json, "dither", ScalarJson::truth).orElse(false),
                field(json, "packings", SavedExport::packings).orElse(List.of()),
                field(json, "on-save", ScalarJson::truth).orElse(false));
    }

    private static Path folder(Json.Obj json, Path home) {
        String text = field(json, "folder", ScalarJson::text).orElse("");
        try {
            return GraphPaths.real(home).resolve(text.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new BadValueException("\"folder\": it is not a usable path: " + e.getReason());
        }
    }

    private static Json folderText(Path folder, Optional<Path> home) {
        String text = home.map(base -> GraphPaths.relative(folder, base))
                .orElse(folder.toAbsolutePath().toString().replace('\\', '/'));
        return Json.of(text.isEmpty() ? "." : text);
    }

    private static OptionalInt depth(Json json) {
        if (!json.equals(Json.of(8)) && !json.equals(Json.of(16))) {
            throw ScalarJson.expected("8 or 16", json);
        }
        return OptionalInt.of(ScalarJson.integer(json, 8, 16));
    }

    private static List<CustomPacking> packings(Json json) {
        List<CustomPacking> packings = new ArrayList<>();
        object(json)
                .fields()
                .forEach((name, channels) -> packings.add(new CustomPacking(
                        name,
                        ScalarJson.list(channels, 1, 4, "a list of 1, 3 or 4 channels").stream()
                                .map(each -> each instanceof Json.Num ? each.toString() : ScalarJson.text(each))
                                .toList())));
        return List.copyOf(packings);
    }

    private static <T> Optional<T> field(Json.Obj json, String key, Function<Json, T> read) {
        try {
            return json.find(key).filter(value -> !(value instanceof Json.Null)).map(read);
        } catch (BadValueException e) {
            throw new BadValueException(Json.of(key) + ": " + e.getMessage());
        }
    }

    private static Optional<String> text(Json.Obj json, String key) {
        return json.find(key).filter(Json.Text.class::isInstance).map(ScalarJson::text);
    }

    private static void remove(Map<String, Json> fields, String key) {
        fields.keySet().removeIf(key::equalsIgnoreCase);
    }

    private static Json.Obj object(Json json) {
        if (json instanceof Json.Obj object) {
            return object;
        }
        throw ScalarJson.expected("an object", json);
    }

    private static Optional<Json> stored(Graph graph) {
        return new Json.Obj(graph.body().extra()).find(KEY).filter(json -> !(json instanceof Json.Null));
    }

    private static Map<String, Json> fields(Graph graph) {
        return stored(graph).orElse(Json.object()) instanceof Json.Obj object ? object.fields() : Map.of();
    }

    private static Graph withFields(Graph graph, Map<String, Json> fields) {
        Map<String, Json> extra = new HashMap<>(graph.body().extra());
        remove(extra, KEY);
        extra.put(KEY, new Json.Obj(fields));
        return graph.withBody(graph.body().withExtra(extra));
    }
}
