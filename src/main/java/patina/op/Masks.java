package patina.op;

import java.util.Optional;
import patina.texture.Frame;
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
    public Texture get(Input input, Args args, Frame frame) {
        return flattened(args.get(input), args, frame);
    }

    /** The texture on an optional input, to be read as grey. */
    public Optional<Texture> find(Input input, Args args, Frame frame) {
        return args.find(input).map(mask -> flattened(mask, args, frame));
    }

    private Texture flattened(Texture mask, Args args, Frame frame) {
        return args.has(clearIsBlack) && mask.channels().hasAlpha() ? frame.greyOverBlack(mask) : mask;
    }
}
