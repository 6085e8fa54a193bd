package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.VariableBlur;
import patina.node.Args;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A box blur whose radius comes from a map, pixel by pixel. */
final class VariableBlurNode extends BlurNode implements ShowsKernel {
    private final Input amount =
            input("amount", "How much to blur each pixel: black not at all, white by the whole radius.");
    private final Param<Float> radius = real(
            "radius",
            0.01f,
            length(0, 1).slider(0, 0.1f),
            "How far the box reaches to each side where the amount is white.");
    private final Param<Integer> passes = integer(
            "passes", 2, range(1, 3), "How often the box is applied. More are smoother and wider, and take longer.");
    private final Common common = common(BlurOptions.Space.DATA);
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    VariableBlurNode() {
        super("variable-blur", "Blurs each pixel by as much as a map says, for depth of field, tilt-shift or wear.");
        alsoCalled("Non Uniform Blur", "Masked Blur", "Compound Blur", "Tilt-shift", "Depth of Field");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return VariableBlur.apply(
                common.source(args, context),
                context.greyOf(masks.get(amount, args, context)),
                context.pixels(args.get(radius)),
                args.get(passes));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        return KernelPictures.separable(
                Axes.both(new Box(context.pixels(args.get(radius)), args.get(passes)).kernel()));
    }
}
