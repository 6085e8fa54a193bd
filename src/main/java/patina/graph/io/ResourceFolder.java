package patina.graph.io;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.file.Resources;
import patina.graph.Graph;

/** A folder of graph files in Patina's jar. Each is read when it is first asked for, and kept. */
public final class ResourceFolder {
    public static final ResourceFolder PRESETS = new ResourceFolder("/patina/presets/");
    public static final ResourceFolder RETIRED = new ResourceFolder("/patina/presets/retired/");
    public static final ResourceFolder GROUPS = new ResourceFolder("/patina/presets/groups/");

    private static final String EXTENSION = ".json";

    private final String folder;
    private final Map<String, Graph> graphs = new ConcurrentHashMap<>();
    private volatile @Nullable List<String> names;

    private ResourceFolder(String folder) {
        this.folder = folder;
    }

    /** In alphabetical order, without extensions. */
    public List<String> names() {
        List<String> known = names;
        if (known == null) {
            known = list();
            names = known;
        }
        return known;
    }

    public Optional<Graph> read(String name) {
        return names().contains(name) ? Optional.of(graphs.computeIfAbsent(name, this::parse)) : Optional.empty();
    }

    public Optional<URL> resource(String path) {
        return Optional.ofNullable(ResourceFolder.class.getResource(folder + path));
    }

    private Graph parse(String name) {
        return GraphReader.read(Resources.text(ResourceFolder.class, folder + name + EXTENSION));
    }

    private List<String> list() {
        URL url = ResourceFolder.class.getResource(folder);
        try {
            if (url == null) {
                return List.of();
            }
            if (url.openConnection() instanceof JarURLConnection jar) {
                return namesAmong(jar.getJarFile().stream()
                        .map(entry -> "/" + entry.getName())
                        .filter(name -> name.startsWith(folder))
                        .map(name -> name.substring(folder.length())));
            }
            try (Stream<Path> files = Files.list(Path.of(url.toURI()))) {
                return namesAmong(files.map(file -> String.valueOf(file.getFileName())));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the program's own files cannot be listed", e);
        }
    }

    private static List<String> namesAmong(Stream<String> files) {
        return files.filter(name -> name.endsWith(EXTENSION) && !name.contains("/"))
                .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                .sorted()
                .toList();
    }
}
