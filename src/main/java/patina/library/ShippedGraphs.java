package patina.library;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.io.ReferencedGraphs;
import patina.graph.io.ResourceFolder;
import patina.node.Names;

/** Lists and reads the graphs that are packed in Patina's jar: the presets and the shipped groups. */
public enum ShippedGraphs {
    PRESETS,
    GROUPS;

    /** In alphabetical order, without extensions. */
    public List<String> names() {
        return folder().names();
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
                .map(graph -> ReferencedGraphs.attach(graph, Path.of("").toAbsolutePath()))
                .orElseThrow(() -> new GraphException(Names.unknown("preset", name, names())));
    }

    private ResourceFolder folder() {
        return this == PRESETS ? ResourceFolder.PRESETS : ResourceFolder.GROUPS;
    }
}
