package patina.node;

import patina.texture.RenderContext;
import patina.texture.Texture;

/** A node that takes or gives a material. It computes nothing itself: a plan expands it into steps for each map. */
public abstract class ExpandedNode extends BuiltInNode {
    protected ExpandedNode(String type, String summary) {
        super(type, Category.SURFACE, summary);
    }

    @Override
    public final Texture render(Args args, RenderContext context) {
        throw new NodeException("it has a picture only as part of a graph");
    }
}
