package patina.node;

import java.util.List;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A node type that computes pixels. It has no state: its result depends on the arguments and the size alone. Extend one
 * of the forms in {@code patina.node.form}, not this class.
 */
public abstract class BuiltInNode extends NodeType {
    protected BuiltInNode(String type, Category category, String summary) {
        super(type, category, summary);
    }

    /** The first output, at the context's size. Throws {@link NodeException} with a reason the artist can act on. */
    public abstract Texture render(Args args, RenderContext context);

    /**
     * Why the picture may not be what the artist meant, although it renders: a character that the font lacks, for
     * example. {@code args} holds no textures. This may read the node's files, and may throw as {@link #render} does.
     */
    public List<String> warnings(Args args) {
        return List.of();
    }

    /** Every output that is not {@link Output#onDemand}, in the order declared. */
    public List<Texture> renderAll(Args args, RenderContext context) {
        return List.of(render(args, context));
    }

    /** One output that is {@link Output#onDemand}. A type that declares any overrides this. */
    public Texture renderOnDemand(Output output, Args args, RenderContext context) {
        throw new IllegalArgumentException(type() + " does not compute \"" + output.name() + "\" on demand");
    }
}
