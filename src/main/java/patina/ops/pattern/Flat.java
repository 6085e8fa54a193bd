package patina.ops.pattern;

import patina.op.Args;
import patina.op.Category;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Frame;
import patina.texture.Rgba;
import patina.texture.Texture;

/** One colour everywhere. */
final class Flat extends Operator {
    private final Param<Rgba> color = color("color", Rgba.grey(0.5f), "The colour. A grey makes a grey texture.")
            .start("Black", Rgba.BLACK)
            .start("White", Rgba.WHITE)
            .start("Transparent", Rgba.CLEAR)
            .start("Level normal", new Rgba(0.5f, 0.5f, 1, 1));

    Flat() {
        super("flat", Category.PATTERN, "One colour everywhere.", "Uniform Color", "Solid", "Constant", "Fill");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        return frame.fill(args.get(color));
    }
}
