package patina.node.form;

import patina.node.Args;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** The work of a {@link PixelNode}. It names its inputs and holds no texture, so it can run on any of their rows. */
public sealed interface PixelOperation permits RowOperation, SampleOperation, ToneOperation {
    /** Runs over the textures in {@code args}, which have the context's size. */
    Texture apply(Args args, RenderContext context);
}
