package patina.nodes.combine;

import patina.algorithm.color.BlendMode;
import patina.algorithm.color.TextureCompositor;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** One picture over another. */
final class BlendNode extends WholeImageNode {
    private final Input base = input("base", "The picture below.");
    private final Input layer = input("layer", "The picture on top.");
    private final Input mask = optionalInput("mask", "The layer shows where this is bright.");
    private final Param<BlendMode> mode = choice(
            "mode",
            BlendMode.NORMAL,
            "How the colours meet. Add-sub adds where the layer is above mid-grey and subtracts where it is below.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the layer shows.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    BlendNode() {
        super(
                "blend",
                Category.COMBINE,
                "Lays one picture over another, with a blend mode and an optional mask.",
                "Merge",
                "Mask",
                "Ternary",
                "Mix",
                "Lerp",
                "Composite");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return TextureCompositor.blend(
                args.get(base),
                args.get(layer),
                args.get(mode),
                args.get(opacity),
                masks.find(mask, args, context),
                context);
    }
}
