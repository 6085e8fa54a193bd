package patina.ops.blur;

import patina.filter.Mixing;
import patina.filter.box.Box;
import patina.filter.box.BoxBlur;
import patina.op.Args;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.texture.Axes;
import patina.texture.Frame;
import patina.texture.Texture;

/** Repeated boxes that have a Gaussian's exact variance. */
final class GaussianBlurNode extends BlurOperator implements ShowsKernel {
    private final Param<Axes<Float>> sigma = realPerAxis(
            "sigma",
            Axes.both(0.01f),
            length(0, 1).slider(0, 0.1f),
            "The standard deviation. The blur reaches about three times as far.");
    private final Param<Integer> passes = integer(
            "passes",
            3,
            range(2, 8),
            "How many boxes make up the bell. More are rounder and take longer; the width stays the same.");
    private final Common common = common(Mixing.Space.DATA);

    GaussianBlurNode() {
        super(
                "gaussian-blur",
                "A smooth, round blur that is fast at any size.",
                "Blur",
                "Blur HQ",
                "Fast Blur",
                "Soften",
                "Smooth");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        return BoxBlur.apply(common.source(args, frame), boxes(args, frame));
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        return SampledKernel.separable(boxes(args, frame).map(Box::kernel));
    }

    private Axes<Box> boxes(Args args, Frame frame) {
        return args.get(sigma).map(length -> Box.gaussian(frame.pixels(length), args.get(passes)));
    }
}
