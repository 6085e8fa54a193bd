package patina.ops.blur;

import patina.filter.BlurSource;
import patina.filter.Mixing;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Rgba;

/**
 * A node that mixes neighbouring pixels of its {@code image}. A subclass declares its own parameters and then, so that
 * they are listed last, the ones that all blurs have: {@code private final Common common = common(Space.DATA);}
 */
public abstract class BlurOperator extends Operator {
    @SuppressWarnings("this-escape") // input() is final, and only adds to a list that the superclass has made.
    protected final Input image = input("image", "The picture to filter.");

    protected BlurOperator(String type, String summary, String... aliases) {
        super(type, Category.BLUR, summary, aliases);
    }

    /** Declares {@code edge}, {@code border}, {@code space}, {@code alpha} and {@code amplify}. */
    protected final Common common(Mixing.Space defaultSpace) {
        return new Common(defaultSpace);
    }

    /** The parameters that all blurs have. */
    protected final class Common {
        private final Param<Axes<Edge>> edge;
        private final Param<Rgba> border;
        private final Param<Mixing.Space> space;
        private final Param<Mixing.Alpha> alpha;
        private final Param<Float> amplify;

        private Common(Mixing.Space defaultSpace) {
            edge = choicePerAxis("edge", Edge.WRAP, "What lies outside the picture. Wrap keeps a tile seamless.");
            border = color("border", Rgba.BLACK, "The colour outside the picture.")
                    .when(values -> values.get(edge).x() == Edge.BORDER
                            || values.get(edge).y() == Edge.BORDER);
            space = choice(
                    "space",
                    defaultSpace,
                    "Data averages the stored values, as masks and heights need. "
                            + "Light averages as a lens does, so bright colours stay bright.");
            alpha = choice(
                    "alpha",
                    Mixing.Alpha.WEIGHTED,
                    "Weighted keeps transparent pixels from tinting their neighbours. "
                            + "Independent treats alpha as one more channel of data.");
            amplify = real("amplify", 1, range(0, 256).slider(0, 4), "Multiplies the colours of the result.");
        }

        public Mixing mixing(Args args) {
            Outside outside = new Outside(args.get(edge).x(), args.get(edge).y(), args.get(border));
            return new Mixing(outside, args.get(space), args.get(alpha), args.get(amplify));
        }

        /** The {@code image} input, ready to blur. */
        public BlurSource source(Args args, Frame frame) {
            return new BlurSource(args.get(image), mixing(args), frame.workers());
        }
    }
}
