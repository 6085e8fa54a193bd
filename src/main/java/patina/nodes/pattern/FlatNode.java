package patina.nodes.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** One colour everywhere. */
final class FlatNode extends GeneratorNode {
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
    protected Channels channels(Args args) {
        return args.get(color).channels();
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Rgba flat = args.get(color);
        return () -> (y, rows) -> {
            for (int plane = 0; plane < rows.length; plane++) {
                Arrays.fill(rows[plane], flat.in(flat.channels(), plane));
            }
        };
    }

    /** Rounds the colour once, where painting would round it for every pixel. */
    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        return List.of(context.fill(args.get(color)));
    }
}
