package patina.nodes.lens;

import java.util.function.Function;
import patina.algorithm.blur.convolution.Highlights;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.nodes.blur.BlurNode;

/** The base of the blurs that imitate a lens out of focus, in which highlights can bloom. */
abstract class CameraBlurNode extends BlurNode implements ShowsKernel {
    CameraBlurNode(String type, String summary) {
        super(type, summary);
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
