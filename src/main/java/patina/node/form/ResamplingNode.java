package patina.node.form;

import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.MovesPixels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A node that only moves the pixels of its {@code image}. A subclass declares its own parameters and then, so that they
 * are listed last, those of {@link #sampling}.
 */
public abstract class ResamplingNode extends BuiltInNode implements MovesPixels {
    private final Input image = input("image", "The picture to transform.");

    protected ResamplingNode(String type, String summary) {
        super(type, Category.TRANSFORM, summary);
    }

    /** Where each pixel comes from. It does not depend on {@code image}, so it can move several maps alike. */
    public abstract Resampling resampling(Args args, RenderContext context);

    @Override
    public final Texture render(Args args, RenderContext context) {
        return resampling(args, context).apply(args.get(image), context);
    }

    /** Declares {@code edge}, {@code border}, {@code filter} and {@code vectors}. */
    protected final SamplingParams sampling() {
        return new SamplingParams(this::declare);
    }
}
