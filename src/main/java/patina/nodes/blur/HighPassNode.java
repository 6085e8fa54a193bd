package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.linear.Detail;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Keeps fine detail, by subtracting a blurred copy of the picture. */
final class HighPassNode extends BlurNode implements ShowsKernel {
    private final Param<Float> radius = real(
            "radius",
            0.02f,
            length(0, 1).slider(0, 0.2f),
            "The size of the largest detail to keep: the sigma of the blur that is taken away.");
    private final Param<Float> contrast = real("contrast", 1, range(0, 16).slider(0, 4), "Multiplies the detail.");
    private final Common common = common(BlurOptions.Space.DATA);

    HighPassNode() {
        super("high-pass", "Keeps the detail and turns the rest middle grey, which evens out the lighting of a photo.");
        alsoCalled("Highpass", "Detail", "Flatten");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return Detail.isolate(common.source(args, context), context.pixels(args.get(radius)), args.get(contrast));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        return KernelPictures.unsharp(
                Detail.blur(context.pixels(args.get(radius))).kernel(), 0, args.get(contrast));
    }
}
