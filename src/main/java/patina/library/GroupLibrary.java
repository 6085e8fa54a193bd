package patina.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import patina.file.FileException;
import patina.file.SafeFile;
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphPaths;
import patina.node.Names;

/**
 * Groups that any graph can use: those that come with Patina, and the user's. Each is an ordinary graph file whose body
 * is the group.
 */
public final class GroupLibrary {
    private final Path folder;
    private final List<LibraryEntry> shipped =
            ShippedGraphs.GROUPS.names().stream().map(LibraryEntry::shipped).toList();
    private final List<LibraryEntry> presets =
            ShippedGraphs.PRESETS.names().stream().map(LibraryEntry::preset).toList();

    /** The folder holds the user's groups, and need not exist yet. */
    public GroupLibrary(Path folder) {
        this.folder = folder;
    }

    /**
     * Reads the folder again. A user's group hides a shipped one of the same name. A damaged file is skipped, and
     * reported to {@code onProblem}.
     */
    public List<LibraryEntry> entries(Consumer<String> onProblem) {
        Map<String, LibraryEntry> all = new TreeMap<>();
        shipped.forEach(entry -> all.put(entry.name(), entry));
        for (Path file : files(onProblem)) {
            try {
                all.put(
                        nameOf(file),
                        LibraryEntry.own(nameOf(file), GraphPaths.absolute(GraphFile.read(file), folder)));
            } catch (FileException e) {
                onProblem.accept(String.valueOf(e.getMessage()));
            }
        }
        return List.copyOf(all.values());
    }

    public List<LibraryEntry> presets() {
        return presets;
    }

    public boolean hasOwn(String name) {
        return Files.exists(fileFor(name));
    }

    public boolean hasShipped(String name) {
        return ShippedGraphs.GROUPS.names().contains(name);
    }

    /**
     * Saves one of the groups of a graph whose paths start at {@code from}. A group that it replaces is first copied to
     * the folder {@code replaced}, and that copy is returned. Throws {@link FileException}.
     */
    public Optional<Path> save(Graph graph, String name, Path from) {
        Network group = Objects.requireNonNull(graph.groups().get(name));
        Graph alone = graph.withBody(group).withGroups(GroupUse.neededBy(group, graph.groups()));
        Path file = fileFor(name);
        Optional<Path> copy = Files.exists(file) ? Optional.of(keepCopy(file)) : Optional.empty();
        GraphFile.write(file, GraphPaths.moved(alone, from, folder));
        return copy;
    }

    private Path keepCopy(Path file) {
        Function<String, Path> place = name -> folder.resolve("replaced").resolve(name + ".json");
        Path copy = place.apply(nameOf(file));
        for (int number = 2; Files.exists(copy); number++) {
            copy = place.apply(nameOf(file) + "." + number);
        }
        SafeFile.write(copy, out -> Files.copy(file, out));
        return copy;
    }

    /** The file that {@link #entries} offers under this name, which may be spelled otherwise, or else a new one. */
    private Path fileFor(String name) {
        return files(problem -> {}).stream()
                .filter(file -> nameOf(file).equals(name))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> folder.resolve(name + ".json"));
    }

    private static String nameOf(Path file) {
        return Ids.from(Names.fold(GraphFile.nameOf(file)), "group");
    }

    private List<Path> files(Consumer<String> onProblem) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Names.fold(file.toString()).endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            onProblem.accept(String.valueOf(FileException.reading(folder, e).getMessage()));
            return List.of();
        }
    }
}
