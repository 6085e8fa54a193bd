package patina.library;

import patina.file.Resources;
import patina.graph.Graph;
import patina.graph.io.GraphReader;

/** The small wired graph that a new material starts from. Unlike a preset, it may change between releases. */
public final class MaterialTemplate {
    private MaterialTemplate() {}

    public static Graph read() {
        return GraphReader.read(Resources.text(MaterialTemplate.class, "new-material.json"));
    }
}
