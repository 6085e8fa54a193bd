package patina.nodes.surface;

import patina.algorithm.surface.EdgePadding;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.MaterialLayer;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Fills the clear part of a cut-out with the colours of its outline. */
final class EdgePaddingNode extends WholeImageNode {
    private final Input image = input("image", "A cut-out. Its alpha is kept.");
    private final Input mask = optionalInput("mask", "The shape of the cut-out, in place of the picture's alpha.");
    private final Param<Float> threshold = real(
            "threshold",
            0,
            range(0, 0.99f),
            "Pixels that are no more opaque than this are filled. Raise it to lose a fringe.");
    private final Param<Axes<Edge>> edge =
            choicePerAxis("edge", Edge.WRAP, "With any choice but wrap, no colour spreads across the picture's edges.");

    EdgePaddingNode() {
        super(
                "edge-padding",
                Category.SURFACE,
                "Spreads a cut-out's colours under its transparent pixels, so that an engine's mipmaps show no halo.");
        alsoCalled("Alpha Bleed", "Solidify", "Dilation", "Fix Alpha Border");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture picture = args.get(image);
        return args.find(mask)
                .map(context::greyOverBlack)
                .or(() -> MaterialLayer.alphaOf(picture))
                .map(cover -> EdgePadding.apply(
                        picture,
                        cover.plane(0),
                        Samples.fromFloat(args.get(threshold)),
                        args.get(edge).map(Edge.WRAP::equals),
                        context))
                .orElse(picture);
    }
}
