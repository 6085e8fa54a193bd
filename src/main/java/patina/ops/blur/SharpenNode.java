package patina.ops.blur;

import patina.filter.Mixing;
import patina.filter.linear.Detail;
import patina.op.Args;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.texture.Frame;
import patina.texture.Texture;

/** An unsharp mask. */
final class SharpenNode extends BlurOperator implements ShowsKernel {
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
    private final Common common = common(Mixing.Space.DATA);

    SharpenNode() {
        super(
                "sharpen",
                "Makes edges and detail crisper, by pushing each pixel away from its surroundings.",
                "Unsharp Mask",
                "Clarity",
                "Local Contrast");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        return Detail.sharpen(
                common.source(args, frame), frame.pixels(args.get(radius)), args.get(amount), args.get(threshold));
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        return SampledKernel.unsharp(Detail.blur(frame.pixels(args.get(radius))).kernel(), 1, args.get(amount));
    }
}
