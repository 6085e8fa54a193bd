package patina.nodes.blur;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Rgba;

/**
 * A node that mixes neighbouring pixels of its {@code image}. A subclass declares its own parameters and then, so that
 * they are listed last, the ones that all blurs have: {@code private final Common common = common(Space.DATA);}
 */
public abstract class BlurNode extends WholeImageNode {
    @SuppressWarnings("this-escape") // input() is final, and only adds to a list that the superclass has made.
    protected final Input image = input("image", "The picture to filter.");

    protected BlurNode(String type, String summary) {
        super(type, Category.BLUR, summary);
    }

    /** Declares {@code edge}, {@code border}, {@code space}, {@code alpha} and {@code amplify}. */
    protected final Common common(BlurOptions.Space defaultSpace) {
        return new Common(defaultSpace);
    }

    /** The parameters that all blurs have. */
    protected final class Common {
        private final Param<Axes<Edge>> edge;
        private final Param<Rgba> border;
        private final Param<BlurOptions.Space> space;
        private final Param<BlurOptions.Alpha> alpha;
        private final Param<Float> amplify;

        private Common(BlurOptions.Space defaultSpace) {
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
                    BlurOptions.Alpha.WEIGHTED,
                    "Weighted keeps transparent pixels from tinting their neighbours. "
                            + "Independent treats alpha as one more channel of data.");
            amplify = real("amplify", 1, range(0, 256).slider(0, 4), "Multiplies the colours of the result.");
        }

        public BlurOptions mixing(Args args) {
            Edges outside = new Edges(args.get(edge).x(), args.get(edge).y(), args.get(border));
            return new BlurOptions(outside, args.get(space), args.get(alpha), args.get(amplify));
        }

        /** The {@code image} input, ready to blur. */
        public BlurSource source(Args args, RenderContext context) {
            return new BlurSource(args.get(image), mixing(args), context.workers());
        }
    }
}
