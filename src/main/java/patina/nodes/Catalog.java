package patina.nodes;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import patina.node.BuiltInNode;
import patina.nodes.blur.BlurNodes;
import patina.nodes.color.ColorNodes;
import patina.nodes.combine.CombineNodes;
import patina.nodes.graph.GraphNodes;
import patina.nodes.lens.LensNodes;
import patina.nodes.material.MaterialNodes;
import patina.nodes.noise.NoiseNodes;
import patina.nodes.pattern.PatternNodes;
import patina.nodes.stamp.StampNodes;
import patina.nodes.surface.SurfaceNodes;
import patina.nodes.transform.TransformNodes;

/** The node types that a graph can name. */
public final class Catalog {
    private static final Catalog STANDARD = new Catalog(Stream.of(
                    NoiseNodes.ALL,
                    PatternNodes.ALL,
                    BlurNodes.ALL,
                    LensNodes.ALL,
                    ColorNodes.ALL,
                    CombineNodes.ALL,
                    TransformNodes.ALL,
                    StampNodes.ALL,
                    SurfaceNodes.ALL,
                    MaterialNodes.ALL,
                    GraphNodes.ALL)
            .flatMap(List::stream)
            .toList());

    private final Map<String, BuiltInNode> byType = new LinkedHashMap<>();

    private Catalog(List<BuiltInNode> types) {
        for (BuiltInNode type : types) {
            if (byType.put(type.type(), type) != null) {
                throw new IllegalArgumentException("two node types are called " + type.type());
            }
        }
    }

    public static Catalog standard() {
        return STANDARD;
    }

    public Catalog plus(BuiltInNode... more) {
        return new Catalog(Stream.concat(all().stream(), Stream.of(more)).toList());
    }

    /** Family by family. */
    public Collection<BuiltInNode> all() {
        return Collections.unmodifiableCollection(byType.values());
    }

    public Collection<String> types() {
        return Collections.unmodifiableCollection(byType.keySet());
    }

    public Optional<BuiltInNode> find(String type) {
        return Optional.ofNullable(byType.get(type));
    }
}
