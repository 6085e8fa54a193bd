package patina.nodes.color;

import java.util.List;
import java.util.stream.IntStream;
import patina.algorithm.color.Planes;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.form.MultiOutputNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Gives each channel as a grey texture, which shares its samples with the input. */
final class SplitNode extends MultiOutputNode {
    private final Input image = input("image", "The picture to take apart.");

    SplitNode() {
        super("split", Category.COLOR, "Gives each channel as a grey picture.");
        alsoCalled("RGBA Split", "Decompose", "Separate");
        output("red", "The red channel.");
        output("green", "The green channel.");
        output("blue", "The blue channel.");
        output("alpha", "The alpha channel: white for an opaque picture.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        Texture all = Planes.widen(args.get(image), Channels.RGBA, context);
        return IntStream.range(0, 4).mapToObj(all::channel).toList();
    }
}
