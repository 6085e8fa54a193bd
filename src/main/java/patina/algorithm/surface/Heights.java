package patina.algorithm.surface;

import patina.texture.RenderContext;
import patina.texture.Texture;

/** Reads a picture as a height map or a mask, in the one way that all surface nodes share. */
public final class Heights {
    /** How far white stands above black at a strength of 1, as a length. */
    public static final float RELIEF = 0.02f;

    private Heights() {}

    /** The grey of the picture laid over black: what is transparent is low. */
    public static Texture of(Texture source, RenderContext context) {
        return context.greyOverBlack(source);
    }
}
