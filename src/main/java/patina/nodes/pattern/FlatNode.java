package patina.nodes.pattern;

import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** One colour everywhere. */
final class FlatNode extends WholeImageNode {
    private final Param<Rgba> color = color("color", Rgba.grey(0.5f), "The colour. A grey makes a grey texture.")
            .start("Black", Rgba.BLACK)
            .start("White", Rgba.WHITE)
            .start("Transparent", Rgba.CLEAR)
            .start("Level normal", new Rgba(0.5f, 0.5f, 1, 1));

    FlatNode() {
        super("flat", Category.PATTERN, "One colour everywhere.");
        alsoCalled("Uniform Color", "Solid", "Constant", "Fill");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return context.fill(args.get(color));
    }
}
