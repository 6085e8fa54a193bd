package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A Gaussian blur, made of repeated box blurs that have a Gaussian's exact variance. */
final class GaussianBlurNode extends BlurNode implements ShowsKernel {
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
    private final Common common = common(BlurOptions.Space.DATA);

    GaussianBlurNode() {
        super("gaussian-blur", "A smooth, round blur that is fast at any size.");
        alsoCalled("Blur", "Blur HQ", "Fast Blur", "Soften", "Smooth");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return BoxBlur.apply(common.source(args, context), boxes(args, context));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        return KernelPictures.separable(boxes(args, context).map(Box::kernel));
    }

    private Axes<Box> boxes(Args args, RenderContext context) {
        return args.get(sigma).map(length -> Box.gaussian(context.pixels(length), args.get(passes)));
    }
}
