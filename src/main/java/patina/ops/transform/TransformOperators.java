package patina.ops.transform;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class TransformOperators {
    public static final List<Operator> ALL = List.of(
            new Transform(),
            new Mirror(),
            new Kaleidoscope(),
            new Polar(),
            new Twirl(),
            new Bulge(),
            new Pixelate(),
            new Warp(),
            new DirectionalWarp(),
            new Distort(),
            new Repeat(),
            new MakeTileable(),
            new Wavelet());

    private TransformOperators() {}
}
