package patina.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.io.GraphReader;
import patina.node.Names;

/** Lists and reads the graphs that are packed in Patina's jar: the presets and the shipped groups. */
public enum ShippedGraphs {
    PRESETS("/patina/presets/"),
    GROUPS("/patina/presets/groups/");

    private static final String EXTENSION = ".json";

    private final String folder;

    ShippedGraphs(String folder) {
        this.folder = folder;
    }

    /** In alphabetical order, without extensions. */
    public List<String> names() {
        URL url = ShippedGraphs.class.getResource(folder);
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

    /** A small picture of what the graph makes. */
    public Optional<URL> picture(String name) {
        return Optional.ofNullable(ShippedGraphs.class.getResource(folder + "pictures/" + name + ".png"));
    }

    public Graph read(String name) {
        try (InputStream in = ShippedGraphs.class.getResourceAsStream(folder + name + EXTENSION)) {
            if (in == null) {
                throw new GraphException(Names.unknown("preset", name, names()));
            }
            return GraphReader.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> namesAmong(Stream<String> files) {
        return files.filter(name -> name.endsWith(EXTENSION) && !name.contains("/"))
                .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                .sorted()
                .toList();
    }
}
