package patina.ops.color;

import patina.filter.ToneTable;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Frame;
import patina.texture.Texture;

/** One minus each value. */
final class Invert extends Operator {
    private final Input image = input("image", "The picture to invert.");
    private final Param<Affected> affected = choice("channels", Affected.COLOR, "The channels to invert.");

    Invert() {
        super("invert", Category.COLOR, "Swaps dark and bright.", "Negative", "One minus", "Invert Grayscale");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        ToneTable negative = ToneTable.of(value -> 1 - value, frame);
        return args.get(affected).adjust(args.get(affected).prepare(args.get(image), frame), plane -> negative, frame);
    }
}
