package patina.ops.pattern;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class PatternOperators {
    public static final List<Operator> ALL = List.of(
            new Flat(),
            new GradientNode(),
            new ShapeNode(),
            new Bricks(),
            new Checker(),
            new Stripes(),
            new Hexagons(),
            new Weave(),
            new Truchet(),
            new Circuit(),
            new Dots(),
            new TextNode(),
            new PathNode());

    private PatternOperators() {}
}
