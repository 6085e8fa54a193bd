package patina.ops.color;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class ColorOperators {
    public static final List<Operator> ALL = List.of(
            new Levels(),
            new CurveNode(),
            new GradientMap(),
            new Hscb(),
            new ColorBalance(),
            new Tint(),
            new ColorMatrix(),
            new ColorRemap(),
            new Invert(),
            new Threshold(),
            new Posterize(),
            new SelectColor(),
            new Greyscale(),
            new Split(),
            new Combine(),
            new AlphaNode());

    private ColorOperators() {}
}
