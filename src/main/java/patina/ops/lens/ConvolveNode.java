package patina.ops.lens;

import java.util.OptionalDouble;
import patina.filter.Mixing;
import patina.filter.convolution.PictureWeights;
import patina.filter.convolution.ReducedConvolution;
import patina.filter.convolution.Weights;
import patina.op.Args;
import patina.op.Input;
import patina.op.NodeException;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.ops.blur.BlurOperator;
import patina.texture.Frame;
import patina.texture.Texture;

/** Any picture as the kernel. */
final class ConvolveNode extends BlurOperator implements ShowsKernel {
    /** A longer kernel, in pixels, is applied to a smaller copy of the picture, to bound the memory it takes. */
    private static final double LARGEST_EXACT_SIDE = 4096;

    private final Input kernel =
            input("kernel", "The shape that a white dot turns into, read as grey. Transparent parts count as black.");
    private final Param<Float> size =
            real("size", 0.05f, length(0, 1).slider(0, 0.25f), "The share of the width that the kernel picture spans.");
    private final Common common = common(Mixing.Space.DATA);

    ConvolveNode() {
        super(
                "convolve",
                "Spreads each pixel into a copy of another picture: a star, a heart, a streak.",
                "Convolution",
                "FFT",
                "Shaped Bokeh",
                "Glare");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        double side = longerSide(args, frame);
        int factor = side <= LARGEST_EXACT_SIDE ? 1 : (int) Math.ceil(2 * side / LARGEST_EXACT_SIDE);
        Weights weights = weights(args, frame, 1.0 / factor);
        if (weights.sum() == 0) {
            throw new NodeException("the \"kernel\" picture is all black, so there is nothing to blur with");
        }
        return ReducedConvolution.of(factor, weights.convolution()).apply(common.source(args, frame));
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        return args.find(kernel).isEmpty()
                ? WeightsPicture.blank()
                : new WeightsPicture(
                        longerSide(args, frame) / 2, scale -> weights(args, frame, scale), OptionalDouble.empty());
    }

    private double longerSide(Args args, Frame frame) {
        return (double) args.get(size) * Math.max(frame.width(), frame.height());
    }

    private Weights weights(Args args, Frame frame, double scale) {
        double share = args.get(size) * scale;
        return PictureWeights.of(args.get(kernel), share * frame.width(), share * frame.height(), frame.workers());
    }
}
