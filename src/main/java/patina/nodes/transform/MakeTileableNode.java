package patina.nodes.transform;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.algorithm.photo.EvenLight;
import patina.algorithm.photo.PhotoLighting;
import patina.algorithm.photo.SeamCover;
import patina.algorithm.resample.NormalTurn;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.MovedMap.Kind;
import patina.node.MovesPixels;
import patina.node.Param;
import patina.node.Version;
import patina.node.form.MaterialLayer;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.Vectors;

/** Covers the seams of a picture with parts from its middle. */
final class MakeTileableNode extends WholeImageNode implements MovesPixels {
    enum Axis {
        BOTH,
        X,
        Y
    }

    private final Input image = input("image", "A picture whose edges do not match.");
    private final Param<Float> width = real(
            "width", 0.25f, range(0.01f, 0.5f), "The share of the picture that is mended, inwards from each edge.");
    private final Param<Float> sharpness = real(
            "sharpness",
            0.3f,
            range(0, 1),
            "0 fades evenly. Higher values cut along the picture's details, which avoids a ghostly band.");
    private final Param<Float> evenLight = real(
            "even-light",
            0.75f,
            range(0, 1),
            "Takes out broad changes of light and colour, which would show as a grid when tiled.");
    private final Param<Axis> axis =
            choice("axis", Axis.BOTH, "X mends the left and right edges; y the top and bottom.");
    private final Param<Vectors> vectors = declare(VECTORS);
    private final Version cutsAlongPath = version(
            2,
            "The patch is cut along the path of least difference, which leaves no ghosts and no bright band, and"
                    + " even-light gives shadows their contrast back.");

    MakeTileableNode() {
        super(
                "make-tileable",
                Category.TRANSFORM,
                "Makes a photograph tile, by covering its edges with parts of its middle.");
        alsoCalled("Make It Tile", "Seamless");
    }

    @Override
    public List<Kind> guides(Set<Kind> has) {
        return List.of(has.contains(Kind.HEIGHT) ? Kind.HEIGHT : Kind.COLOR);
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        SeamCover cover = new SeamCover(args.get(width), args.get(sharpness), args.has(cutsAlongPath));
        boolean lit = args.map().isColor() && args.get(vectors) == Vectors.NONE;
        Texture result = lit ? evenlyLit(args.get(image), args, context) : args.get(image);
        Optional<Texture> guide = guide(args, context);
        List<Boolean> passes =
                switch (args.get(axis)) {
                    case BOTH -> List.of(true, false);
                    case X -> List.of(true);
                    case Y -> List.of(false);
                };
        for (boolean across : passes) {
            result = cover.apply(result, guide.orElse(result), lit, across, context);
            if (across && passes.size() > 1) {
                guide = guide.map(details -> cover.apply(details, true, context));
            }
        }
        return NormalTurn.normalized(result, args.get(vectors), context);
    }

    /** All the maps of a material are cut along the details of one. */
    private Optional<Texture> guide(Args args, RenderContext context) {
        MaterialLayer material = new MaterialLayer(image, args, context);
        if (!args.map().isOfMaterial()) {
            return Optional.empty();
        }
        return Optional.of(material.guide(Kind.COLOR)
                .map(color -> evenlyLit(color, args, context))
                .orElseGet(material::height));
    }

    private Texture evenlyLit(Texture picture, Args args, RenderContext context) {
        if (args.get(evenLight) == 0) {
            return picture;
        }
        Axes<Boolean> covered = new Axes<>(args.get(axis) != Axis.Y, args.get(axis) != Axis.X);
        return args.has(cutsAlongPath)
                ? EvenLight.divided(picture, args.get(evenLight), new PhotoLighting(picture, covered, context), context)
                : EvenLight.subtracted(picture, args.get(evenLight), context);
    }
}
