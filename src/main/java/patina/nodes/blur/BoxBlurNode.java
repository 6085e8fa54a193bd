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

/** Blurs by averaging a rectangle around each pixel, once or several times over. */
final class BoxBlurNode extends BlurNode implements ShowsKernel {
    private final Param<Axes<Float>> radius = realPerAxis(
            "radius", Axes.both(0.01f), length(0, 1).slider(0, 0.1f), "How far the box reaches to each side.");
    private final Param<Integer> passes = integer(
            "passes",
            1,
            range(1, 8),
            "How often the box is applied. Two passes make a tent, and three are close to a Gaussian.");
    private final Common common = common(BlurOptions.Space.DATA);

    BoxBlurNode() {
        super("box-blur", "Averages a rectangle around each pixel. The fastest blur, at any radius.");
        alsoCalled("Blur", "Average", "Mean");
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
        return args.get(radius).map(length -> new Box(context.pixels(length), args.get(passes)));
    }
}
