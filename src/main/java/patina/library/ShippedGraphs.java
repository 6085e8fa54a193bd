package patina.library;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.io.ReferencedGraphs;
import patina.graph.io.ResourceFolder;
import patina.json.Json;
import patina.node.Names;

/** Lists and reads the graphs that are packed in Patina's jar: the presets and the shipped groups. */
public enum ShippedGraphs {
    PRESETS,
    GROUPS;

    /** The key of a preset's file that names its section of the gallery. */
    private static final String CATEGORY = "_category";

    /** Reads them all, on any thread, so that the first search of the library does not have to. */
    public static void readAhead() {
        for (ShippedGraphs kind : values()) {
            kind.names().forEach(kind::read);
        }
    }

    /** Those that the editor offers, in alphabetical order, without extensions. */
    public List<String> names() {
        return folder().names();
    }

    /** Also the retired presets, which the editor no longer offers but scripts may still name. */
    public List<String> namesWithRetired() {
        List<String> retired = this == PRESETS ? ResourceFolder.RETIRED.names() : List.of();
        return Stream.concat(names().stream(), retired.stream()).sorted().toList();
    }

    /** The heading under which the gallery shows it, if its file names one. */
    public Optional<String> category(String name) {
        return read(name).body().extra().get(CATEGORY) instanceof Json.Text text
                ? Optional.of(text.value())
                : Optional.empty();
    }

    /** A small picture of what the graph makes. */
    public Optional<URL> picture(String name) {
        return folder().resource("pictures/" + name + ".png");
    }

    public Graph read(String name) {
        // Scripts may name a shipped group as preset:groups/NAME.
        return (name.startsWith("groups/")
                        ? ResourceFolder.GROUPS.read(name.substring("groups/".length()))
                        : folder().read(name))
                .or(() -> this == PRESETS ? ResourceFolder.RETIRED.read(name) : Optional.empty())
                .map(graph -> ReferencedGraphs.attach(graph, Path.of("").toAbsolutePath()))
                .orElseThrow(() -> new GraphException(Names.unknown("preset", name, namesWithRetired())));
    }

    private ResourceFolder folder() {
        return this == PRESETS ? ResourceFolder.PRESETS : ResourceFolder.GROUPS;
    }
}
