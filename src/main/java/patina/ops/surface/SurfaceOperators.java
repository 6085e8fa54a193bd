package patina.ops.surface;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class SurfaceOperators {
    public static final List<Operator> ALL = List.of(
            new Normal(),
            new NormalBlend(),
            new NormalToHeight(),
            new Occlusion(),
            new Curvature(),
            new Distance(),
            new Bevel(),
            new Morphology(),
            new EdgeDetect(),
            new FloodFill(),
            new Light());

    private SurfaceOperators() {}
}
