package patina.nodes.color;

import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** One minus each value. */
final class InvertNode extends BuiltInNode {
    private final Input image = input("image", "The picture to invert.");
    private final Param<AffectedChannels> affected =
            choice("channels", AffectedChannels.COLOR, "The channels to invert.");

    InvertNode() {
        super("invert", Category.COLOR, "Swaps dark and bright.", "Negative", "One minus", "Invert Grayscale");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        ToneTable negative = ToneTable.of(value -> 1 - value, context);
        return args.get(affected)
                .adjust(args.get(affected).prepare(args.get(image), context), plane -> negative, context);
    }
}
