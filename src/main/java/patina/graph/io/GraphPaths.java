package patina.graph.io;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.ReferenceTypes;
import patina.json.Json;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;

/** Lists the files that a graph's parameters and references name, and rewrites their paths when the graph moves. */
public final class GraphPaths {
    private GraphPaths() {}

    /** The same graph for another folder: every path still leads to the same file. */
    public static Graph moved(Graph graph, Path from, Path to) {
        return ReferencedGraphs.attach(map(graph, from, file -> relative(file, to)), to);
    }

    /** The same graph for any folder, as the clipboard needs it. */
    public static Graph absolute(Graph graph, Path folder) {
        return map(graph, folder, file -> real(file).toString().replace('\\', '/'));
    }

    /** Every file that the graph and the graphs it refers to name, whether or not the node is in use. */
    public static Set<Path> files(Graph graph, Path folder) {
        ReferencedGraphs references = ReferencedGraphs.of(graph, folder);
        AvailableTypes types = AvailableTypes.of(graph.withReferences(references));
        Set<Path> files = new LinkedHashSet<>();
        for (Network network : Stream.concat(graph.groups().values().stream(), Stream.of(graph.body()))
                .toList()) {
            for (Node node : network.nodes().values()) {
                files.addAll(pathsOf(node, types, folder).values());
                references.file(node.type()).ifPresent(files::add);
                files.addAll(references.filesBehind(node.type()));
            }
        }
        return files;
    }

    /** How a graph in {@code folder} names {@code file}: relative where it can be, and with forward slashes. */
    public static String relative(Path file, Path folder) {
        Path base = real(folder);
        Path absolute = file.toAbsolutePath();
        // Dropping "link/.." from a path would lead somewhere else.
        Path target = real(absolute).equals(real(absolute.normalize())) ? absolute.normalize() : real(absolute);
        if (!target.startsWith(base) && real(target).startsWith(base)) {
            target = real(target);
        }
        Path path = Objects.equals(base.getRoot(), target.getRoot()) ? base.relativize(target) : target;
        return path.toString().replace('\\', '/');
    }

    /** With links followed as far as the path exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    private static Graph map(Graph graph, Path folder, Function<Path, String> change) {
        ReferencedGraphs references = ReferencedGraphs.of(graph, folder);
        AvailableTypes types = AvailableTypes.of(graph.withReferences(references));
        return graph.mapNetworks(network -> mapLooks(network, types, folder, change)
                .mapNodes(node -> {
                    Node changed = references
                            .file(node.type())
                            .map(file -> node.withType(ReferenceTypes.FILE + change.apply(file)))
                            .orElse(node);
                    for (Map.Entry<String, Path> file :
                            pathsOf(node, types, folder).entrySet()) {
                        changed = changed.withParam(file.getKey(), Json.of(change.apply(file.getValue())));
                    }
                    return changed;
                }));
    }

    /** A look may hold a path for an exposed parameter. */
    private static Network mapLooks(Network network, AvailableTypes types, Path folder, Function<Path, String> change) {
        return network.mapLooks(look -> {
            Map<String, Path> files = pathsOf(look.values(), types.exposedBy(network), folder);
            return look.mapValues(
                    (name, value) -> files.containsKey(name) ? Json.of(change.apply(files.get(name))) : value);
        });
    }

    private static Map<String, Path> pathsOf(Node node, AvailableTypes types, Path folder) {
        return pathsOf(node.params(), types.of(node).map(NodeType::params).orElse(List.of()), folder);
    }

    /** By the name of the parameter. */
    private static Map<String, Path> pathsOf(Map<String, Json> values, List<Param<?>> params, Path folder) {
        Map<String, Path> files = new LinkedHashMap<>();
        for (Param<?> param : params) {
            if (param.kind() instanceof ParamKind.File kind
                    && values.get(param.name()) instanceof Json.Text text
                    && !text.value().isBlank()) {
                try {
                    files.put(param.name(), folder.resolve(kind.read(text)));
                } catch (InvalidPathException e) {
                    // It names no file, and stays as it is.
                }
            }
        }
        return files;
    }
}
