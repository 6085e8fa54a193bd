package patina.nodes.lens;

import java.util.function.Function;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.algorithm.blur.convolution.Highlights;
import patina.algorithm.blur.round.Disc;
import patina.node.Args;
import patina.node.Param;
import patina.nodes.blur.KernelPictures;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Blurs with a soft-edged disc, like a lens out of focus. The disc is a sum of complex Gaussians. */
final class BokehBlurNode extends CameraBlurNode implements HasSeparablePasses {
    private final Param<Float> radius = real(
            "radius", 0.01f, length(0, 1).slider(0, 0.1f), "From the centre of the disc to the middle of its edge.");
    private final Param<Integer> components = integer(
            "components",
            5,
            range(1, Disc.MOST_COMPONENTS),
            "More give a more even disc. One or two leave visible rings.");
    private final Param<Float> softness = real(
            "softness",
            Disc.PUBLISHED_SOFTNESS,
            range(0.1f, 1),
            "The width of the disc's edge, as a share of the even part's radius.");
    private final Function<Args, Highlights> highlights = highlights();
    private final Param<RoundBlurMethod> method = choice("method", RoundBlurMethod.AUTOMATIC, RoundBlurMethod.HELP);
    private final Common common = common(BlurOptions.Space.LIGHT);

    BokehBlurNode() {
        super(
                "bokeh-blur",
                "Spreads each pixel into a soft-edged disc, like a lens out of focus. Quick at any radius.");
        alsoCalled("Disc Blur", "Circular Blur", "Defocus", "Depth of Field");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Disc disc = disc(args);
        BlurSource source = common.source(args, context);
        double pixels = context.pixels(args.get(radius));
        return switch (args.get(method)) {
            case AUTOMATIC -> disc.blur(source, pixels, highlights.apply(args));
            case SEPARABLE -> disc.blurSeparably(source, pixels, highlights.apply(args));
        };
    }

    @Override
    public ComplexKernel passes(Args args, RenderContext context) {
        return disc(args).kernel().passes(context.pixels(args.get(radius)));
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        Disc disc = disc(args);
        return KernelPictures.fitted(disc.kernel(), context.pixels(args.get(radius)), disc.ripple());
    }

    private Disc disc(Args args) {
        return Disc.of(args.get(components), args.get(softness));
    }
}
