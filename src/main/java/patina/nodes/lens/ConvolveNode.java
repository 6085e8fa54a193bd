package patina.nodes.lens;

import java.util.OptionalDouble;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.convolution.PictureWeights;
import patina.algorithm.blur.convolution.ReducedConvolution;
import patina.algorithm.blur.convolution.Weights;
import patina.node.Args;
import patina.node.Input;
import patina.node.NodeException;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.nodes.blur.BlurNode;
import patina.nodes.blur.KernelPictures;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Convolves a picture with another picture as the kernel. */
final class ConvolveNode extends BlurNode implements ShowsKernel {
    /** A longer kernel, in pixels, is applied to a smaller copy of the picture, to bound the memory it takes. */
    private static final double LARGEST_EXACT_SIDE = 4096;

    private final Input kernel =
            input("kernel", "The shape that a white dot turns into, read as grey. Transparent parts count as black.");
    private final Param<Float> size =
            real("size", 0.05f, length(0, 1).slider(0, 0.25f), "The share of the width that the kernel picture spans.");
    private final Common common = common(BlurOptions.Space.DATA);

    ConvolveNode() {
        super("convolve", "Spreads each pixel into a copy of another picture: a star, a heart, a streak.");
        alsoCalled("Convolution", "FFT", "Shaped Bokeh", "Glare");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        double side = longerSide(args, context);
        int factor = side <= LARGEST_EXACT_SIDE ? 1 : (int) Math.ceil(2 * side / LARGEST_EXACT_SIDE);
        Weights weights = weights(args, context, 1.0 / factor);
        if (weights.sum() == 0) {
            throw new NodeException("the \"kernel\" picture is all black, so there is nothing to blur with");
        }
        return ReducedConvolution.of(factor, weights.convolution()).apply(common.source(args, context));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        return args.find(kernel).isEmpty()
                ? KernelPictures.blank()
                : KernelPictures.scaled(
                        longerSide(args, context) / 2, scale -> weights(args, context, scale), OptionalDouble.empty());
    }

    private double longerSide(Args args, RenderContext context) {
        return (double) args.get(size) * Math.max(context.width(), context.height());
    }

    private Weights weights(Args args, RenderContext context, double scale) {
        double share = args.get(size) * scale;
        return PictureWeights.of(
                args.get(kernel), share * context.width(), share * context.height(), context.workers());
    }
}
