package patina.ops;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import patina.op.Operator;
import patina.ops.blur.BlurOperators;
import patina.ops.color.ColorOperators;
import patina.ops.combine.CombineOperators;
import patina.ops.graph.GraphOperators;
import patina.ops.lens.LensOperators;
import patina.ops.noise.NoiseOperators;
import patina.ops.pattern.PatternOperators;
import patina.ops.stamp.StampOperators;
import patina.ops.surface.SurfaceOperators;
import patina.ops.transform.TransformOperators;

/** The operators that a graph can name. */
public final class Catalog {
    private static final Catalog STANDARD = new Catalog(Stream.of(
                    NoiseOperators.ALL,
                    PatternOperators.ALL,
                    BlurOperators.ALL,
                    LensOperators.ALL,
                    ColorOperators.ALL,
                    CombineOperators.ALL,
                    TransformOperators.ALL,
                    StampOperators.ALL,
                    SurfaceOperators.ALL,
                    GraphOperators.ALL)
            .flatMap(List::stream)
            .toList());

    private final Map<String, Operator> byType = new LinkedHashMap<>();

    private Catalog(List<Operator> operators) {
        for (Operator operator : operators) {
            if (byType.put(operator.type(), operator) != null) {
                throw new IllegalArgumentException("two operators are called " + operator.type());
            }
        }
    }

    public static Catalog standard() {
        return STANDARD;
    }

    public Catalog plus(Operator... more) {
        return new Catalog(Stream.concat(all().stream(), Stream.of(more)).toList());
    }

    /** Family by family. */
    public Collection<Operator> all() {
        return Collections.unmodifiableCollection(byType.values());
    }

    public Collection<String> types() {
        return Collections.unmodifiableCollection(byType.keySet());
    }

    public Optional<Operator> find(String type) {
        return Optional.ofNullable(byType.get(type));
    }
}
