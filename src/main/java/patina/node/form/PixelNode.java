package patina.node.form;

import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A node whose every pixel depends only on the same pixel of its inputs. */
public abstract class PixelNode extends BuiltInNode {
    protected PixelNode(String type, Category category, String summary) {
        super(type, category, summary);
    }

    /** What to do to each pixel. It may depend on which channels the inputs have, but not on their pixels. */
    public abstract PixelOperation operation(Args args, RenderContext context);

    @Override
    public final Texture render(Args args, RenderContext context) {
        return operation(args, context).apply(args, context);
    }
}
