package patina.ops.noise;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class NoiseOperators {
    public static final List<Operator> ALL = List.of(new Noise(), new WhiteNoise(), new Cells(), new Scratches());

    private NoiseOperators() {}
}
