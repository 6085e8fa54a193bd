package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.linear.MatrixFilter;
import patina.node.Args;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.ShowsKernel;
import patina.texture.Matrix;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Filters a picture with a small matrix of weights that the user types. */
final class KernelFilterNode extends BlurNode implements ShowsKernel {
    private static final Matrix SHARPEN = Matrix.of(3, 0, -1, 0, -1, 5, -1, 0, -1, 0);

    /** A sum this small beside the weights is 0 but for rounding, as 0.1 + 0.2 - 0.3 is. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Param<Matrix> weights = matrix(
                    "weights",
                    SHARPEN,
                    ParamKind.MatrixKind.squares(3, 5, 7, 9),
                    "What each neighbour counts for, laid out as on the picture. A negative weight keeps alpha.")
            .start("Sharpen", SHARPEN)
            .start("Soften", Matrix.of(3, 1, 2, 1, 2, 4, 2, 1, 2, 1))
            .start("Emboss", Matrix.of(3, -2, -1, 0, -1, 1, 1, 0, 1, 2))
            .start("Sobel x", Matrix.of(3, -1, 0, 1, -2, 0, 2, -1, 0, 1))
            .start("Sobel y", Matrix.of(3, -1, -2, -1, 0, 0, 0, 1, 2, 1))
            .start("Laplacian", Matrix.of(3, 0, 1, 0, 1, -4, 1, 0, 1, 0))
            .start("Outline", Matrix.of(3, -1, -1, -1, -1, 8, -1, -1, -1, -1))
            .start("Identity", Matrix.of(3, 0, 0, 0, 0, 1, 0, 0, 0, 0));
    private final Param<Boolean> normalize = toggle(
            "normalize", true, "Divides the weights by their sum, unless that is 0, so that brightness is kept.");
    private final Param<Float> bias =
            real("bias", 0, range(-1, 1), "Added to the result. At 0.5, an edge filter shows both of its signs.");
    private final Common common = common(BlurOptions.Space.DATA);

    KernelFilterNode() {
        super(
                "kernel-filter",
                "Weighs each pixel's neighbours by a matrix. It works in pixels, so its look depends on the size.");
        alsoCalled("Convolution Matrix", "Custom Filter", "Sobel", "Laplacian", "Emboss");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return MatrixFilter.apply(common.source(args, context), taps(args), args.get(bias));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        float[] taps = taps(args);
        int side = args.get(weights).width();
        // A white pixel reaches the pixels that look at it, so it becomes the matrix turned half round.
        return KernelPictures.sampled(side / 2, (dx, dy) -> taps[taps.length / 2 - dy * side - dx]);
    }

    private float[] taps(Args args) {
        Matrix matrix = args.get(weights);
        float[] taps = new float[matrix.width() * matrix.height()];
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < taps.length; i++) {
            taps[i] = matrix.at(i / matrix.width(), i % matrix.width());
            sum += taps[i];
            magnitude += Math.abs(taps[i]);
        }
        if (args.get(normalize) && Math.abs(sum) > NEGLIGIBLE * magnitude) {
            for (int i = 0; i < taps.length; i++) {
                taps[i] = (float) (taps[i] / sum);
            }
        }
        return taps;
    }
}
