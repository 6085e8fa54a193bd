package patina.ops.blur;

import patina.filter.Mixing;
import patina.filter.linear.Detail;
import patina.op.Args;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.texture.Frame;
import patina.texture.Texture;

/** A picture less its own blur. */
final class HighPassNode extends BlurOperator implements ShowsKernel {
    private final Param<Float> radius = real(
            "radius",
            0.02f,
            length(0, 1).slider(0, 0.2f),
            "The size of the largest detail to keep: the sigma of the blur that is taken away.");
    private final Param<Float> contrast = real("contrast", 1, range(0, 16).slider(0, 4), "Multiplies the detail.");
    private final Common common = common(Mixing.Space.DATA);

    HighPassNode() {
        super(
                "high-pass",
                "Keeps the detail and turns the rest middle grey, which evens out the lighting of a photo.",
                "Highpass",
                "Detail",
                "Flatten");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        return Detail.isolate(common.source(args, frame), frame.pixels(args.get(radius)), args.get(contrast));
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        return SampledKernel.unsharp(Detail.blur(frame.pixels(args.get(radius))).kernel(), 0, args.get(contrast));
    }
}
