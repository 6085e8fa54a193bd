package patina.node;

import patina.texture.RenderContext;
import patina.texture.Texture;

/** A node that hands its first input on unchanged. The evaluator looks through it, so it costs nothing. */
public abstract class PassThroughNode extends BuiltInNode {
    protected PassThroughNode(String type, String summary) {
        super(type, Category.GRAPH, summary);
    }

    /** False if these values ask for some work after all, which {@link #render} then does. */
    public boolean passesThrough(Values values) {
        return true;
    }

    @Override
    public final WireKind takes(Input input) {
        return WireKind.EITHER;
    }

    @Override
    public final WireKind gives(Output output) {
        return WireKind.EITHER;
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        if (inputs().isEmpty()) {
            throw new NodeException("it has a picture only as part of a graph");
        }
        return args.get(inputs().get(0));
    }
}
