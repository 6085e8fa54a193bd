package patina.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import patina.graph.Graph;
import patina.graph.io.GraphReader;

/** The small wired graph that a new material starts from. Unlike a preset, it may change between releases. */
public final class MaterialTemplate {
    private MaterialTemplate() {}

    public static Graph read() {
        try (InputStream in = Objects.requireNonNull(MaterialTemplate.class.getResourceAsStream("new-material.json"))) {
            return GraphReader.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
