package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.linear.Detail;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Sharpens with an unsharp mask: it adds the difference between the picture and a blurred copy. */
final class SharpenNode extends BlurNode implements ShowsKernel {
    private final Param<Float> radius = real(
            "radius",
            0.002f,
            length(0, 1).slider(0, 0.05f),
            "The size of the detail to bring out: the sigma of the blur that it is compared with.");
    private final Param<Float> amount =
            real("amount", 1, range(0, 16).slider(0, 4), "How much of the detail is added again.");
    private final Param<Float> threshold = real(
            "threshold",
            0,
            range(0, 1).slider(0, 0.1f),
            "Differences smaller than this are left alone, so that grain does not grow.");
    private final Common common = common(BlurOptions.Space.DATA);

    SharpenNode() {
        super("sharpen", "Makes edges and detail crisper, by pushing each pixel away from its surroundings.");
        alsoCalled("Unsharp Mask", "Clarity", "Local Contrast");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return Detail.sharpen(
                common.source(args, context), context.pixels(args.get(radius)), args.get(amount), args.get(threshold));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        return KernelPictures.unsharp(
                Detail.blur(context.pixels(args.get(radius))).kernel(), 1, args.get(amount));
    }
}
