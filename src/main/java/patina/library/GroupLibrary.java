package patina.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import patina.file.FileException;
import patina.file.SafeFile;
import patina.graph.Graph;
import patina.graph.GraphException;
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
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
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
        for (Path file : filesIn(folder, onProblem)) {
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
        listeners.forEach(Runnable::run);
        return copy;
    }

    /** The listener runs after the user's groups have been changed here. Running the result takes it off again. */
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Returns the name that the typed text stands for. Throws {@link GraphException} if a group has that name. */
    public String rename(String name, String text) {
        String wanted = Ids.from(Names.fold(text), name);
        if (!wanted.equals(name)) {
            if (hasOwn(wanted) || hasShipped(wanted)) {
                throw new GraphException("the library already has a group called \"" + wanted + "\"");
            }
            move(fileFor(name), fileFor(wanted));
        }
        return wanted;
    }

    /** Moves one of the user's groups to the folder {@code deleted}. Throws {@link FileException}. */
    public void delete(String name) {
        Path file = fileFor(name);
        move(file, freePlace("deleted", file));
    }

    /** The files of the deleted groups, in alphabetical order. */
    public List<Path> deleted() {
        return filesIn(folder.resolve("deleted"), problem -> {});
    }

    /** Brings back one of {@link #deleted}, and returns its name, which is a new one if the old one is taken. */
    public String restore(Path deleted) {
        String old = Ids.from(Names.fold(GraphFile.nameOf(deleted)).replaceFirst("\\.\\d+$", ""), "group");
        String name = Ids.fresh(old, this::hasOwn);
        move(deleted, fileFor(name));
        return name;
    }

    private void move(Path from, Path to) {
        try {
            Files.createDirectories(GraphFile.folderOf(to));
            Files.move(from, to);
        } catch (IOException e) {
            throw FileException.writing(from, e);
        } finally {
            listeners.forEach(Runnable::run);
        }
    }

    private Path keepCopy(Path file) {
        Path copy = freePlace("replaced", file);
        SafeFile.write(copy, out -> Files.copy(file, out));
        return copy;
    }

    /** A name in the subfolder that no file has: {@code NAME.json}, or else {@code NAME.2.json} and so on. */
    private Path freePlace(String subfolder, Path file) {
        Function<String, Path> place = name -> folder.resolve(subfolder).resolve(name + ".json");
        Path copy = place.apply(nameOf(file));
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = place.apply(nameOf(file) + "." + number);
        }
        return copy;
    }

    /** The file that {@link #entries} offers under this name, which may be spelled otherwise, or else a new one. */
    private Path fileFor(String name) {
        return filesIn(folder, problem -> {}).stream()
                .filter(file -> nameOf(file).equals(name))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> folder.resolve(name + ".json"));
    }

    private static String nameOf(Path file) {
        return Ids.from(Names.fold(GraphFile.nameOf(file)), "group");
    }

    private static List<Path> filesIn(Path folder, Consumer<String> onProblem) {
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
