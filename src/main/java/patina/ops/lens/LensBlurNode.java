package patina.ops.lens;

import java.util.OptionalDouble;
import java.util.function.Function;
import patina.filter.Mixing;
import patina.filter.convolution.Aperture;
import patina.filter.convolution.Convolution;
import patina.filter.convolution.Highlights;
import patina.op.Args;
import patina.op.Param;
import patina.texture.Frame;
import patina.texture.Texture;

/** The blur of an aperture with an exact, hard outline. */
final class LensBlurNode extends CameraBlur {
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
    private final Common common = common(Mixing.Space.LIGHT);

    LensBlurNode() {
        super(
                "lens-blur",
                "Spreads each pixel into a crisp polygon or circle, like the iris of a camera.",
                "Hexagonal Blur",
                "Aperture",
                "Iris",
                "Defocus");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Convolution convolution = aperture(args).convolution(frame.pixels(args.get(radius)), frame.workers());
        return highlights.apply(args).apply(common.source(args, frame), convolution);
    }

    @Override
    public Kernel kernel(Args args, Frame frame) {
        double pixels = frame.pixels(args.get(radius));
        return new WeightsPicture(
                pixels, scale -> aperture(args).weights(pixels * scale, frame.workers()), OptionalDouble.empty());
    }

    private Aperture aperture(Args args) {
        return new Aperture(args.get(blades), args.get(rotation), args.get(roundness));
    }
}
