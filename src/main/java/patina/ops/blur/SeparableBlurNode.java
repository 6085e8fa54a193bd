package patina.ops.blur;

import patina.filter.Mixing;
import patina.filter.linear.KernelShape;
import patina.filter.linear.SeparableBlur;
import patina.op.Args;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.texture.Axes;
import patina.texture.Frame;
import patina.texture.Texture;

/** A kernel and a radius for each axis. */
final class SeparableBlurNode extends BlurOperator implements ShowsKernel {
    private final Param<Axes<Float>> radius = realPerAxis(
            "radius", Axes.both(0.01f), length(0, 1).slider(0, 0.1f), "How far the blur reaches to each side.");
    private final Param<Axes<KernelShape>> kernel = choicePerAxis(
            "kernel",
            KernelShape.GAUSSIAN,
            "The cross-section. Exponential keeps a sharp core and trails off, like a glint.");
    private final Common common = common(Mixing.Space.DATA);

    SeparableBlurNode() {
        super(
                "separable-blur",
                "Blurs each axis with a kernel and a radius of its own.",
                "Anisotropic Blur",
                "Tent Blur",
                "Streak");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        return SeparableBlur.apply(
                common.source(args, frame), args.get(kernel), args.get(radius).map(frame::pixels));
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        Axes<Float> pixels = args.get(radius).map(frame::pixels);
        Axes<KernelShape> shapes = args.get(kernel);
        return SampledKernel.separable(
                new Axes<>(shapes.x().taps(pixels.x()), shapes.y().taps(pixels.y())));
    }
}
