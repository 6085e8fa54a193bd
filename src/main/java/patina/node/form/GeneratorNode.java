package patina.node.form;

import java.util.List;
import java.util.function.Supplier;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A node that paints its picture row by row from its parameters. It has one output of any channels, or several grey
 * ones.
 */
public abstract class GeneratorNode extends BuiltInNode {
    protected GeneratorNode(String type, Category category, String summary) {
        super(type, category, summary);
    }

    /** The channels of a node that has one output. */
    protected Channels channels(Args args) {
        return Channels.GREY;
    }

    /** Makes a painter for each thread. A painter gets one row for each channel, or for each of several outputs. */
    protected abstract Supplier<RenderContext.Painter> painters(Args args, RenderContext context);

    @Override
    public final Texture render(Args args, RenderContext context) {
        return renderAll(args, context).get(0);
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        Supplier<RenderContext.Painter> painters = painters(args, context);
        return paintedOutputs() == 1
                ? List.of(context.paint(channels(args), painters))
                : context.greys(paintedOutputs(), painters);
    }

    /** How many outputs the painters fill: all but those on demand. */
    protected final int paintedOutputs() {
        return (int) outputs().stream().filter(output -> !output.onDemand()).count();
    }
}
