package patina.ops.blur;

import patina.filter.Mixing;
import patina.filter.box.Box;
import patina.filter.box.VariableBlur;
import patina.op.Args;
import patina.op.Input;
import patina.op.Masks;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.texture.Axes;
import patina.texture.Frame;
import patina.texture.Texture;

/** A box whose radius comes from a map. */
final class VariableBlurNode extends BlurOperator implements ShowsKernel {
    private final Input amount =
            input("amount", "How much to blur each pixel: black not at all, white by the whole radius.");
    private final Param<Float> radius = real(
            "radius",
            0.01f,
            length(0, 1).slider(0, 0.1f),
            "How far the box reaches to each side where the amount is white.");
    private final Param<Integer> passes = integer(
            "passes", 2, range(1, 3), "How often the box is applied. More are smoother and wider, and take longer.");
    private final Common common = common(Mixing.Space.DATA);
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    VariableBlurNode() {
        super(
                "variable-blur",
                "Blurs each pixel by as much as a map says, for depth of field, tilt-shift or wear.",
                "Non Uniform Blur",
                "Masked Blur",
                "Compound Blur",
                "Tilt-shift",
                "Depth of Field");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        return VariableBlur.apply(
                common.source(args, frame),
                frame.greyOf(masks.get(amount, args, frame)),
                frame.pixels(args.get(radius)),
                args.get(passes));
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        return SampledKernel.separable(Axes.both(new Box(frame.pixels(args.get(radius)), args.get(passes)).kernel()));
    }
}
