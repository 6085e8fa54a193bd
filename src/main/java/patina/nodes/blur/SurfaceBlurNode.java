package patina.nodes.blur;

import patina.algorithm.blur.SurfaceBlur;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Smooths within areas of like colour. */
final class SurfaceBlurNode extends WholeImageNode {
    private final Input image = input("image", "The picture to smooth. Its alpha is kept as it is.");
    private final Param<Float> sigma =
            real("sigma", 0.004f, length(0, 1).slider(0, 0.05f), "How far it smooths, as in the Gaussian blur.");
    private final Param<Float> threshold = real(
            "threshold",
            0.12f,
            range(0, 1).slider(0, 0.5f),
            "A step this large or larger is an edge, and stays sharp.");

    SurfaceBlurNode() {
        super("surface-blur", Category.BLUR, "Smooths away grain and keeps edges sharp.");
        alsoCalled("Bilateral", "Smart Blur", "Denoise", "Kuwahara", "Edge-preserving");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return SurfaceBlur.apply(args.get(image), context.pixels(args.get(sigma)), args.get(threshold), context);
    }
}
