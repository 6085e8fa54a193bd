package patina.nodes.transform;

import patina.algorithm.resample.RemapSource;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Sampler;

/**
 * A node that moves the pixels of its {@code image}. A subclass declares its own parameters and then, so that they are
 * listed last, {@code private final Reading reading = reading(Edge.WRAP);}
 */
abstract class ResamplingNode extends BuiltInNode {
    final Input image = input("image", "The picture to transform.");

    ResamplingNode(String type, String summary, String... aliases) {
        super(type, Category.TRANSFORM, summary, aliases);
    }

    /** Declares {@code edge}, {@code border} and {@code filter}. */
    final Reading reading(Edge defaultEdge) {
        return new Reading(defaultEdge);
    }

    /** The parameters that say how the image is read. */
    final class Reading {
        private final Param<Axes<Edge>> edge;
        private final Param<Rgba> border;
        private final Param<Sampler.Filter> filter;

        private Reading(Edge defaultEdge) {
            edge = choicePerAxis("edge", defaultEdge, "What lies beyond the picture's edges.");
            border = color("border", Rgba.BLACK, "The colour beyond the picture's edges.")
                    .when(values -> values.get(edge).x() == Edge.BORDER
                            || values.get(edge).y() == Edge.BORDER);
            filter = choice(
                    "filter",
                    Sampler.Filter.BILINEAR,
                    "Bilinear is smooth. Nearest never mixes pixels, as pixel art and maps of ids need.");
        }

        RemapSource source(Args args) {
            Edges outside = new Edges(args.get(edge).x(), args.get(edge).y(), args.get(border));
            return new RemapSource(args.get(image), outside, args.get(filter));
        }
    }
}
