package patina.node;

import java.util.Optional;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * Reads a node's masks, amounts and height maps: the inputs of which only the brightness counts.
 *
 * @param clearIsBlack the version of the node from which what is transparent counts as black
 */
public record Masks(Version clearIsBlack) {
    /** What that version changes. */
    public static final String CHANGE = "The transparent parts of a mask or map count as black.";

    /** The texture on a required input, to be read as grey. */
    public Texture get(Input input, Args args, RenderContext context) {
        return flattened(args.get(input), args, context);
    }

    /** The texture on an optional input, to be read as grey. */
    public Optional<Texture> find(Input input, Args args, RenderContext context) {
        return args.find(input).map(mask -> flattened(mask, args, context));
    }

    private Texture flattened(Texture mask, Args args, RenderContext context) {
        return args.has(clearIsBlack) && mask.channels().hasAlpha() ? context.greyOverBlack(mask) : mask;
    }
}
