package patina.nodes.transform;

import patina.algorithm.resample.Affine;
import patina.algorithm.resample.ElementMapper;
import patina.math.Approx;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.MovesPixels;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Texture;
import patina.texture.Vectors;

/** Gives each brick, cell, island or stamp its own piece of a picture. */
final class MapElementsNode extends WholeImageNode implements MovesPixels {
    private final Input image = input("image", "The picture or material to draw into each element.");
    private final Input uv = input("uv", "The uv output of a pattern, a stamper or a flood fill.");
    private final Param<Axes<Float>> scale = realPerAxis(
            "scale",
            Axes.both(1f),
            range(0.01f, 256).slider(0.25f, 16),
            "The picture's size along and across an element, in elements. The pattern's count keeps its true size.");
    private final Param<Float> rotation = real("rotation", 0, degrees(), "Turns the picture in every element.");
    private final Param<Float> rotationRandom =
            real("rotation-random", 0, degrees(0, 180), "How far it may turn either way in each element.");
    private final Param<Float> rotationStep = real(
                    "rotation-step", 0, degrees(0, 180), "Rounds each random turn to a multiple of this: 90 for tiles.")
            .when(values -> values.get(rotationRandom) > 0);
    private final Param<Axes<Float>> offsetRandom = realPerAxis(
            "offset-random",
            Axes.both(0f),
            range(0, 1),
            "Shifts the picture in each element. At 1, any part may show.");
    private final Param<Boolean> mirrorRandom = toggle("mirror-random", false, "Mirrors it in half of the elements.");
    private final Param<Rgba> background =
            color("background", new Rgba(0, 0, 0, 0), "The colour between the elements.");
    private final Param<Sampler.Filter> filter = choice(
            "filter", Sampler.Filter.BILINEAR, "Bilinear is smooth. Nearest never mixes pixels, as pixel art needs.");
    private final Param<Vectors> vectors = declare(VECTORS);
    private final Param<Integer> seed = seed();

    MapElementsNode() {
        super(
                "map-elements",
                Category.TRANSFORM,
                "Draws a picture into each brick, cell, island or stamp, shifted and turned for each.");
        alsoCalled("Flood Fill Mapper", "Fill to UV", "UV Mapper");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Placings placings = new Placings(
                args.get(scale),
                args.get(rotation),
                args.get(rotationRandom),
                args.get(rotationStep),
                args.get(offsetRandom),
                args.get(mirrorRandom),
                args.seed(seed));
        return new ElementMapper(args.get(image), args.get(uv), placings::of, args.get(filter), context)
                .paint(args.map().emptyArea(args.get(background), args.get(vectors)), args.get(vectors));
    }

    /** Angles are in degrees. */
    private record Placings(
            Axes<Float> scale, float rotation, float spin, float step, Axes<Float> offset, boolean mirrors, int seed) {
        /** From a place in an element to one in the picture: about the middle of each, scaled and then turned back. */
        Affine of(int element) {
            float turn = spin * Hash.signed(Hash.of(seed, element, 0));
            float turns = (rotation + (step > 1e-3f ? Math.round(turn / step) * step : turn)) / 360;
            double cos = Approx.cos(turns);
            double sin = Approx.sin(turns);
            boolean mirrored = mirrors && Hash.unit(Hash.of(seed, element, 1)) < 0.5f;
            double middleU = 0.5 + offset.x() / 2 * Hash.signed(Hash.of(seed, element, 2));
            double middleV = 0.5 + offset.y() / 2 * Hash.signed(Hash.of(seed, element, 3));
            return Affine.shift(-0.5, -0.5)
                    .then(Affine.scale((mirrored ? -1.0 : 1.0) / scale.x(), 1.0 / scale.y()))
                    .then(new Affine(cos, sin, middleU, -sin, cos, middleV));
        }
    }
}
