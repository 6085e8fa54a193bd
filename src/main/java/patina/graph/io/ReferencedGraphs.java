package patina.graph.io;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.file.FileException;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.ReferenceTypes;
import patina.graph.References;
import patina.node.Names;

/**
 * Reads the graphs that the references in one folder lead to. Each is read once, when it is first asked for, so a
 * change on disk shows only in a new instance.
 */
public final class ReferencedGraphs implements References {
    /** Joins a reference to one of its graph's own groups, which keeps those apart from any other graph's. */
    private static final String OWN_GROUP = "#" + GroupType.PREFIX;

    private final Path folder;
    private final Shared shared;
    private final Map<String, Resolution> resolutions = new ConcurrentHashMap<>();

    /** What is common to a graph and to all that it refers to. It is also their lock. */
    private static final class Shared {
        /** By {@link Step#type}. */
        final Map<String, Loaded> loaded = new HashMap<>();

        /** The references that are being followed, outermost first. */
        final List<Step> chain = new ArrayList<>();

        /** Empty for a file that could not be read. */
        final Map<Path, Optional<ByteBuffer>> contents = new ConcurrentHashMap<>();
    }

    /** One reference as it is written, and its type with the path made real. */
    private record Step(String written, String type) {}

    /**
     * @param graph with absolute paths
     * @param linked the same, with types that name its groups from anywhere
     */
    private record Loaded(Graph graph, Graph linked, Set<Path> files) {}

    private record Resolution(Optional<Loaded> loaded, Optional<String> error) {}

    private ReferencedGraphs(Path folder, Shared shared) {
        this.folder = folder;
        this.shared = shared;
    }

    /** Has read nothing yet. */
    public static ReferencedGraphs in(Path folder) {
        return new ReferencedGraphs(folder, new Shared());
    }

    /** Those that the graph has already, if they are for this folder. */
    public static ReferencedGraphs of(Graph graph, Path folder) {
        return graph.references() instanceof ReferencedGraphs own && own.folder.equals(folder) ? own : in(folder);
    }

    /** The graph with its references starting at {@code folder}. */
    public static Graph attach(Graph graph, Path folder) {
        return graph.withReferences(of(graph, folder));
    }

    @Override
    public Optional<Network> definition(String type) {
        int split = type.lastIndexOf(OWN_GROUP);
        return split < 0
                ? resolve(type).loaded().map(found -> found.linked().body())
                : resolve(type.substring(0, split))
                        .loaded()
                        .map(found -> found.linked().groups().get(type.substring(split + OWN_GROUP.length())));
    }

    @Override
    public Optional<String> error(String type) {
        int split = type.lastIndexOf(OWN_GROUP);
        return split < 0
                ? resolve(type).error()
                : Optional.of(type.substring(0, split) + " has no group \"" + type.substring(split + OWN_GROUP.length())
                                + "\"")
                        .filter(message -> definition(type).isEmpty());
    }

    @Override
    public List<String> libraryTypes() {
        return ResourceFolder.GROUPS.names().stream()
                .map(name -> ReferenceTypes.LIBRARY + name)
                .toList();
    }

    /** The graph that a reference leads to, with absolute paths. Throws {@link GraphException} if there is none. */
    public Graph graph(String type) {
        return resolve(type)
                .loaded()
                .map(Loaded::graph)
                .orElseThrow(() -> new GraphException(error(type).orElse("\"" + type + "\" is not a reference")));
    }

    /** The file that a {@code file:} type names, whether or not it exists. */
    public Optional<Path> file(String type) {
        try {
            return ReferenceTypes.pathIn(type).filter(path -> !path.isBlank()).map(folder::resolve);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Whether a file that has been asked for now holds something else, has come or has gone. Reads the disk. */
    public boolean changedOnDisk() {
        return shared.contents.entrySet().stream()
                .anyMatch(file -> !contentOf(file.getKey()).equals(file.getValue()));
    }

    /** The files that the graph behind a reference names, directly or through further references. */
    public Set<Path> filesBehind(String type) {
        return resolve(type).loaded().map(Loaded::files).orElse(Set.of());
    }

    private Resolution resolve(String type) {
        if (!ReferenceTypes.isReference(type)) {
            return new Resolution(Optional.empty(), Optional.empty());
        }
        Resolution known = resolutions.get(type);
        if (known == null) {
            synchronized (shared) {
                try {
                    known = new Resolution(Optional.of(load(type)), Optional.empty());
                } catch (GraphException e) {
                    known = new Resolution(Optional.empty(), Optional.ofNullable(e.getMessage()));
                }
            }
            resolutions.put(type, known);
        }
        return known;
    }

    private Loaded load(String written) {
        Optional<Path> file = file(written);
        String type =
                file.map(path -> ReferenceTypes.FILE + GraphPaths.real(path)).orElse(written);
        Loaded loaded = shared.loaded.get(type);
        if (loaded != null) {
            return loaded;
        }
        boolean cycle = shared.chain.stream().anyMatch(step -> step.type().equals(type));
        shared.chain.add(new Step(written, type));
        try {
            if (cycle) {
                throw failure("the references form a cycle");
            }
            if (shared.chain.size() > AvailableTypes.MAX_NESTING) {
                throw failure("references nest deeper than the limit of " + AvailableTypes.MAX_NESTING);
            }
            loaded = file.isPresent()
                    ? link(type, read(file.get()), GraphFile.folderOf(file.get()))
                    : link(type, shipped(written), folder);
            shared.loaded.put(type, loaded);
            return loaded;
        } finally {
            shared.chain.remove(shared.chain.size() - 1);
        }
    }

    private Graph read(Path file) {
        Optional<ByteBuffer> content = shared.contents.computeIfAbsent(file, ReferencedGraphs::contentOf);
        if (content.isEmpty() && !Files.isRegularFile(file)) {
            throw failure(file + (Files.exists(file) ? ": it is not a file" : ": no such file"));
        }
        try {
            // A second attempt at a file that could not be read gives the cause.
            return content.isPresent() ? GraphFile.parse(file, bytesIn(content.get())) : GraphFile.read(file);
        } catch (FileException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
    }

    private Graph shipped(String type) {
        if (!type.startsWith(ReferenceTypes.LIBRARY)) {
            throw failure("it needs the path of a graph file");
        }
        String name = type.substring(ReferenceTypes.LIBRARY.length());
        return ResourceFolder.GROUPS
                .read(name)
                .orElseThrow(() -> failure(Names.unknown("shipped group", name, ResourceFolder.GROUPS.names())));
    }

    private Loaded link(String type, Graph read, Path home) {
        ReferencedGraphs inner = new ReferencedGraphs(home, shared);
        Graph graph =
                read.withGroups(GroupUse.neededBy(read.body(), read.groups())).withReferences(inner);
        Stream.concat(Stream.of(graph.body()), graph.groups().values().stream())
                .flatMap(network -> network.nodes().values().stream())
                .map(Node::type)
                .filter(ReferenceTypes::isReference)
                .distinct()
                .forEach(inner::load);
        Optional<String> tooMuch = GroupUse.expansionError(graph);
        if (tooMuch.isPresent()) {
            throw failure(tooMuch.get());
        }
        Graph absolute = GraphPaths.absolute(graph, home);
        Graph linked = absolute.mapNetworks(network -> network.mapNodes(node -> GroupType.nameIn(node.type())
                .map(name -> node.withType(type + OWN_GROUP + name))
                .orElse(node)));
        return new Loaded(absolute, linked, new LinkedHashSet<>(GraphPaths.files(graph, home)));
    }

    private GraphException failure(String cause) {
        return new GraphException("cannot use "
                + shared.chain.stream().map(Step::written).collect(Collectors.joining(" -> ")) + ": " + cause);
    }

    /** Only a regular file is opened, as reading a pipe could wait for ever. */
    private static Optional<ByteBuffer> contentOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(ByteBuffer.wrap(GraphFile.bytesOf(file))) : Optional.empty();
        } catch (FileException e) {
            return Optional.empty();
        }
    }

    private static byte[] bytesIn(ByteBuffer content) {
        byte[] bytes = new byte[content.remaining()];
        content.get(0, bytes);
        return bytes;
    }
}
