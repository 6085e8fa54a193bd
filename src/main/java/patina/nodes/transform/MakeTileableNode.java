package patina.nodes.transform;

import patina.algorithm.photo.EvenLight;
import patina.algorithm.photo.SeamCover;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.Version;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Covers the seams of a picture with parts from its middle. */
final class MakeTileableNode extends WholeImageNode {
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
    private final Version keepsTones =
            version(2, "The mended band is as bright as the rest, and even-light gives shadows their contrast back.");

    MakeTileableNode() {
        super(
                "make-tileable",
                Category.TRANSFORM,
                "Makes a photograph tile, by covering its edges with parts of its middle.",
                "Make It Tile",
                "Seamless");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        SeamCover cover = new SeamCover(args.get(width), args.get(sharpness), args.has(keepsTones));
        Texture result = evenlyLit(args, context);
        if (args.get(axis) != Axis.Y) {
            result = cover.apply(result, true, context);
        }
        return args.get(axis) == Axis.X ? result : cover.apply(result, false, context);
    }

    private Texture evenlyLit(Args args, RenderContext context) {
        if (args.get(evenLight) == 0) {
            return args.get(image);
        }
        Axes<Boolean> covered = new Axes<>(args.get(axis) != Axis.Y, args.get(axis) != Axis.X);
        return args.has(keepsTones)
                ? EvenLight.divided(args.get(image), args.get(evenLight), covered, context)
                : EvenLight.subtracted(args.get(image), args.get(evenLight), context);
    }
}
