package patina.node.form;

import java.util.List;
import patina.node.Args;
import patina.node.Category;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A whole-image node with several outputs, which it declares in its constructor and computes together. */
public abstract class MultiOutputNode extends WholeImageNode {
    protected MultiOutputNode(String type, Category category, String summary) {
        super(type, category, summary);
    }

    @Override
    public abstract List<Texture> renderAll(Args args, RenderContext context);

    @Override
    public final Texture render(Args args, RenderContext context) {
        return renderAll(args, context).get(0);
    }
}
