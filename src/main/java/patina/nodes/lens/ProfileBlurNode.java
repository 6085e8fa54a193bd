package patina.nodes.lens;

import java.util.Optional;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.algorithm.blur.convolution.Convolution;
import patina.algorithm.blur.convolution.SeparableConvolution;
import patina.algorithm.blur.round.ProfileFit;
import patina.algorithm.blur.round.RoundKernel;
import patina.node.Args;
import patina.node.NodeException;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.nodes.blur.BlurNode;
import patina.nodes.blur.KernelPictures;
import patina.texture.Curve;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Blurs with a round kernel whose cross-section the artist draws as a curve. */
final class ProfileBlurNode extends BlurNode implements ShowsKernel, HasSeparablePasses {
    private static final Curve SOAP_BUBBLE =
            Curve.through(0, 0.3f, 0.6f, 0.38f, 0.87f, 1, 1, 0).smoothed();

    private final Param<Float> radius = real(
            "radius",
            0.01f,
            length(0, 1).slider(0, 0.1f),
            "The distance that the right end of the profile stands for.");
    private final Param<Curve> profile = curve(
                    "profile",
                    SOAP_BUBBLE,
                    "The weight at each distance, from the centre on the left to the radius on the right.")
            .start("Ring", Curve.through(0, 0, 0.55f, 0, 0.78f, 1, 1, 0).smoothed())
            .start("Soap bubble", SOAP_BUBBLE)
            .start("Cone", Curve.through(0, 1, 1, 0))
            .start(
                    "Mirror lens",
                    Curve.through(0, 0, 0.3f, 0, 0.55f, 1, 0.82f, 1, 1, 0).smoothed());
    private final Param<Integer> components =
            integer("components", 8, range(1, 16), "More follow the profile more closely.");
    private final Param<RoundBlurMethod> method = choice("method", RoundBlurMethod.AUTOMATIC, RoundBlurMethod.HELP);
    private final Common common = common(BlurOptions.Space.DATA);

    ProfileBlurNode() {
        super("profile-blur", "Spreads each pixel into a round shape that you draw: a ring, a bubble, a cone.");
        alsoCalled("Ring Blur", "Radial Kernel", "Doughnut", "Custom Bokeh");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Convolution convolution =
                switch (args.get(method)) {
                    case AUTOMATIC -> fittedKernel(args).convolution(context.pixels(args.get(radius)));
                    case SEPARABLE -> new SeparableConvolution(passes(args, context));
                };
        return convolution.apply(common.source(args, context));
    }

    @Override
    public ComplexKernel passes(Args args, RenderContext context) {
        RoundKernel kernel = fittedKernel(args);
        double pixels = context.pixels(args.get(radius));
        if (!kernel.isSeparable(pixels)) {
            throw new NodeException("\"profile\" is too fine for separable passes: "
                    + "widen its peaks, raise \"components\", or use the automatic \"method\"");
        }
        return kernel.passes(pixels);
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        return fit(args)
                .map(fit -> KernelPictures.fitted(fit.kernel(), context.pixels(args.get(radius)), fit.error()))
                .orElseGet(KernelPictures::blank);
    }

    private RoundKernel fittedKernel(Args args) {
        return fit(args)
                .map(ProfileFit::kernel)
                .orElseThrow(() ->
                        new NodeException("\"profile\" has no weight to blur with: raise part of the curve above 0"));
    }

    private Optional<ProfileFit> fit(Args args) {
        return ProfileFit.of(args.get(profile), args.get(components));
    }
}
