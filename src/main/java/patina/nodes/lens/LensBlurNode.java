package patina.nodes.lens;

import java.util.OptionalDouble;
import java.util.function.Function;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.convolution.Aperture;
import patina.algorithm.blur.convolution.Convolution;
import patina.algorithm.blur.convolution.Highlights;
import patina.node.Args;
import patina.node.Param;
import patina.nodes.blur.KernelPictures;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Blurs with the shape of a camera's aperture: a polygon or a circle with a hard outline. */
final class LensBlurNode extends CameraBlurNode {
    private final Param<Float> radius =
            real("radius", 0.01f, length(0, 1).slider(0, 0.1f), "From the centre of the aperture to its corners.");
    private final Param<Integer> blades = integer(
            "blades", 6, range(0, 16), "The number of sides, from 3 up. 0 is a circle, as is anything else below 3.");
    private final Param<Float> rotation = real("rotation", 0, degrees(), "Turns the aperture. At 0 a corner points up.")
            .when(values -> values.get(blades) >= 3);
    private final Param<Float> roundness = real(
                    "roundness", 0, range(0, 1), "Bends the sides outwards, as far as a circle.")
            .when(values -> values.get(blades) >= 3);
    private final Function<Args, Highlights> highlights = highlights();
    private final Common common = common(BlurOptions.Space.LIGHT);

    LensBlurNode() {
        super("lens-blur", "Spreads each pixel into a crisp polygon or circle, like the iris of a camera.");
        alsoCalled("Hexagonal Blur", "Aperture", "Iris", "Defocus");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Convolution convolution = aperture(args).convolution(context.pixels(args.get(radius)), context.workers());
        return highlights.apply(args).apply(common.source(args, context), convolution);
    }

    @Override
    public Kernel kernel(Args args, RenderContext context) {
        double pixels = context.pixels(args.get(radius));
        return KernelPictures.scaled(
                pixels, scale -> aperture(args).weights(pixels * scale, context.workers()), OptionalDouble.empty());
    }

    private Aperture aperture(Args args) {
        return new Aperture(args.get(blades), args.get(rotation), args.get(roundness));
    }
}
