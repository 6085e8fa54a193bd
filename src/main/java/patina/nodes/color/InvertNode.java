package patina.nodes.color;

import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.texture.RenderContext;

/** Makes a negative, by subtracting each value from 1. */
final class InvertNode extends PixelNode {
    private final Input image = input("image", "The picture to invert.");
    private final Param<AffectedChannels> affected =
            choice("channels", AffectedChannels.COLOR, "The channels to invert.");

    InvertNode() {
        super("invert", Category.COLOR, "Swaps dark and bright.");
        alsoCalled("Negative", "One minus", "Invert Grayscale");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        ToneTable negative = ToneTable.of(value -> 1 - value, context);
        AffectedChannels chosen = args.get(affected);
        return chosen.adjust(image, chosen.widen(args.get(image).channels()), plane -> negative);
    }
}
