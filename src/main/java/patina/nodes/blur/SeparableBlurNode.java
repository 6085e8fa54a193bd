package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.linear.KernelShape;
import patina.algorithm.blur.linear.SeparableBlur;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A blur with its own kernel and radius along each axis. */
final class SeparableBlurNode extends BlurNode implements ShowsKernel {
    private final Param<Axes<Float>> radius = realPerAxis(
            "radius", Axes.both(0.01f), length(0, 1).slider(0, 0.1f), "How far the blur reaches to each side.");
    private final Param<Axes<KernelShape>> kernel = choicePerAxis(
            "kernel",
            KernelShape.GAUSSIAN,
            "The cross-section. Exponential keeps a sharp core and trails off, like a glint.");
    private final Common common = common(BlurOptions.Space.DATA);

    SeparableBlurNode() {
        super("separable-blur", "Blurs each axis with a kernel and a radius of its own.");
        alsoCalled("Anisotropic Blur", "Tent Blur", "Streak");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return SeparableBlur.apply(
                common.source(args, context), args.get(kernel), args.get(radius).map(context::pixels));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        Axes<Float> pixels = args.get(radius).map(context::pixels);
        Axes<KernelShape> shapes = args.get(kernel);
        return KernelPictures.separable(
                new Axes<>(shapes.x().taps(pixels.x()), shapes.y().taps(pixels.y())));
    }
}
