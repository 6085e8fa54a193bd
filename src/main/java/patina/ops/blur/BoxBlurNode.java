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

/** The plain average of a rectangle, once or several times over. */
final class BoxBlurNode extends BlurOperator implements ShowsKernel {
    private final Param<Axes<Float>> radius = realPerAxis(
            "radius", Axes.both(0.01f), length(0, 1).slider(0, 0.1f), "How far the box reaches to each side.");
    private final Param<Integer> passes = integer(
            "passes",
            1,
            range(1, 8),
            "How often the box is applied. Two passes make a tent, and three are close to a Gaussian.");
    private final Common common = common(Mixing.Space.DATA);

    BoxBlurNode() {
        super(
                "box-blur",
                "Averages a rectangle around each pixel. The fastest blur, at any radius.",
                "Blur",
                "Average",
                "Mean");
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
        return args.get(radius).map(length -> new Box(frame.pixels(length), args.get(passes)));
    }
}
