package patina.ops.lens;

import java.util.function.Function;
import patina.filter.convolution.Highlights;
import patina.op.Args;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.ops.blur.BlurOperator;

/** A blur that stands for a lens out of focus, and so can let lights bloom. */
abstract class CameraBlur extends BlurOperator implements ShowsKernel {
    CameraBlur(String type, String summary, String... aliases) {
        super(type, summary, aliases);
    }

    /** Declares {@code highlights} and {@code threshold}, and gives the way to read them. */
    final Function<Args, Highlights> highlights() {
        Param<Float> strength = real(
                "highlights",
                0,
                range(0, 1),
                "Lets bright spots outweigh their surroundings, so that they bloom into the shape of the lens.");
        Param<Float> threshold = real("threshold", 0.7f, range(0, 1), "How bright a pixel must be to bloom.")
                .when(values -> values.get(strength) > 0);
        return args -> new Highlights(args.get(strength), args.get(threshold));
    }
}
