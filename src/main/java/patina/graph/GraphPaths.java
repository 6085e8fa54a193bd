package patina.graph;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import patina.json.Json;
import patina.op.Declaration;
import patina.op.Kind;
import patina.op.Param;

/** The files that a graph's parameters name. */
public final class GraphPaths {
    private GraphPaths() {}

    /** The same graph for another folder: every path still leads to the same file. */
    public static Graph moved(Graph graph, Path from, Path to) {
        return map(graph, from, file -> relative(file, to));
    }

    /** The same graph for any folder, as the clipboard needs it. */
    public static Graph absolute(Graph graph, Path folder) {
        return map(graph, folder, file -> real(file).toString().replace('\\', '/'));
    }

    /** Every file that the graph names, whether or not the node is in use. */
    public static Set<Path> files(Graph graph, Path folder) {
        Set<Path> files = new LinkedHashSet<>();
        map(graph, folder, file -> {
            files.add(file);
            return "";
        });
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
        Types types = Types.of(graph);
        return graph.mapNetworks(network -> network.mapNodes(node -> {
            Node changed = node;
            for (Param<?> param : types.of(node).map(Declaration::params).orElse(List.of())) {
                if (param.kind() instanceof Kind.File kind
                        && node.params().get(param.name()) instanceof Json.Text text
                        && !text.value().isBlank()) {
                    changed = changed.withParam(param.name(), Json.of(respelled(kind.read(text), folder, change)));
                }
            }
            return changed;
        }));
    }

    private static String respelled(String path, Path folder, Function<Path, String> change) {
        try {
            return change.apply(folder.resolve(path));
        } catch (InvalidPathException e) {
            return path;
        }
    }
}
